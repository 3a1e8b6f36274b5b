function squaredDistance([x, y], [fromX, fromY], [toX, toY]) {
  const [alongX, alongY] = [toX - fromX, toY - fromY];
  const t = Math.max(0, Math.min(1, ((x - fromX) * alongX + (y - fromY) * alongY) / (alongX ** 2 + alongY ** 2 || 1)));
  return (x - fromX - t * alongX) ** 2 + (y - fromY - t * alongY) ** 2;
}

/** The greatest distance of any of the points from the polylines. */
export function farthestFrom(points, polylines) {
  const segments = polylines.flatMap((line) => line.slice(1).map((to, index) => [line[index], to]));
  let [farthest, start] = [0, 0];
  for (const point of points) {
    // Starting from the segment of the point before, the search mostly ends at once.
    let [nearest, nearestIndex] = [Infinity, start];
    for (let tried = 0; tried < segments.length && nearest > farthest; tried++) {
      const index = (start + (tried % 2 === 0 ? tried / 2 : segments.length - (tried + 1) / 2)) % segments.length;
      const squared = squaredDistance(point, ...segments[index]);
      if (squared < nearest) [nearest, nearestIndex] = [squared, index];
    }
    [farthest, start] = [Math.max(farthest, nearest), nearestIndex];
  }
  return Math.sqrt(farthest);
}
