declare module '*?wasm-bytes' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

// The default generator alone, without the other six that the package's index brings along.
declare module 'seedrandom/seedrandom.js' {
  export { default } from 'seedrandom';
}
