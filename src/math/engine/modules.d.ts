declare module '*?wasm-bytes' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
  export const maximumPages: number;
  /** The index of the byte that holds the flags of the module's memory. */
  export const memoryFlagsAt: number;
}

// The default generator alone, without the other six that the package's index brings along.
declare module 'seedrandom/seedrandom.js' {
  export { default } from 'seedrandom';
}
