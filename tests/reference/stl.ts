/** Reads a binary STL file as a slicer would. */

export function readStl(bytes: Uint8Array) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = view.getUint32(80, true);
  const triangles = Array.from({ length: count }, (_, index) =>
    [1, 2, 3].map((corner) => [0, 1, 2].map((axis) => view.getFloat32(84 + 50 * index + 12 * corner + 4 * axis, true))),
  );
  const edges = new Set<string>();
  const corners = new Set<string>();
  let volume = 0;
  for (const [a, b, c] of triangles) {
    const names = [a, b, c].map(String);
    for (const [index, name] of names.entries()) {
      corners.add(name);
      edges.add(`${name} ${names[(index + 1) % 3]}`);
    }
    volume +=
      (a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0])) /
      6;
  }
  const reach = (axis: number, pick: (...values: number[]) => number) =>
    triangles.reduce((end, points) => pick(end, ...points.map((point) => point[axis])), triangles[0][0][axis]);
  return {
    hasItsLength: bytes.length === 84 + 50 * count,
    /** Each edge is walked once each way. */
    isClosed: edges.size === 3 * count && [...edges].every((edge) => edges.has(edge.split(' ').reverse().join(' '))),
    /** 2 for one piece without holes. */
    eulerNumber: corners.size - edges.size / 2 + count,
    volume,
    least: [0, 1, 2].map((axis) => reach(axis, Math.min)),
    greatest: [0, 1, 2].map((axis) => reach(axis, Math.max)),
  };
}
