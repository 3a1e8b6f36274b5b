// See tools/glyphOutlines.ts.
declare module '*?outlines' {
  const outlines: unknown;
  export default outlines;
}
