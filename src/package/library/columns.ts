/** Samples and probabilities as columns and grids of typed arrays. */

import { lazy } from '../../common/lazy.ts';
import { heightRows } from '../../formats/data/parts.ts';
import type { Layout } from '../../math/engine/layout.ts';
import type { State } from '../../math/engine/state.ts';
import { placeCount, tileCount } from '../../math/engine/tileCounts.ts';
import { tileRows } from '../../math/engine/tileRows.ts';
import { coloursOf, kindNames, tilePlaces, tileRecord, valueInRegion } from '../../math/engine/tiles.ts';
import { fillHeights, fillTiles, heightFrame, meanHeights, tileFrame } from '../../math/theory/grids.ts';
import { vertexRuns } from '../../math/theory/height.ts';
import type { Probabilities } from '../../math/theory/probabilities.ts';
import type * as Api from './api.d.ts';

const emptyTiles = (layout: Layout, count: number): Api.Tiles => ({
  kinds: kindNames(layout),
  kind: new Uint8Array(count),
  x: new Int32Array(count),
  y: new Int32Array(count),
});

export function tileTable(state: State): Api.Tiles {
  const colours = coloursOf(state.layout);
  const table = emptyTiles(state.layout, tileCount(state.layout));
  let at = 0;
  for (const { colour, first, second } of tileRows(state)) {
    table.kind.fill(colours.indexOf(colour), at, at + first.length);
    table.x.set(first, at);
    table.y.set(second, at);
    at += first.length;
  }
  return table;
}

export function heightTable(state: State): Api.Heights {
  const total = [...vertexRuns(state.layout)].reduce((sum, { count }) => sum + count, 0);
  const columns = [0, 1, 2].map(() => new Int32Array(total));
  let at = 0;
  for (const row of heightRows(state)) {
    for (const [index, values] of row.entries()) columns[index].set(values, at);
    at += row[0].length;
  }
  const [x, y, height] = columns;
  return { x, y, height };
}

export function heightGrid(state: State): Api.Grid<Float32Array> {
  const frame = heightFrame(state.layout);
  const values = new Float32Array(frame.size).fill(Number.NaN);
  fillHeights(values, frame, state);
  return { x: frame.x, y: frame.y, values };
}

export function tileGrid(state: State): Api.Grid<Int8Array> {
  const frame = tileFrame(state.layout);
  const values = new Int8Array(frame.size);
  fillTiles(values, frame, state);
  return { x: frame.x, y: frame.y, values };
}

export function probabilityTable(probabilities: Probabilities): Api.Probabilities {
  const { layout } = probabilities;
  const colours = coloursOf(layout);
  const count = placeCount(layout);
  const table = { ...emptyTiles(layout, count), probability: new Float64Array(count) };
  let at = 0;
  for (const tile of tilePlaces(layout)) {
    table.kind[at] = colours.indexOf(tile.colour);
    [, table.x[at], table.y[at]] = tileRecord(layout, tile);
    table.probability[at++] = valueInRegion(probabilities, tile);
  }
  const meanGrid = lazy(() => {
    const frame = heightFrame(layout);
    return { x: frame.x, y: frame.y, values: meanHeights(frame, probabilities) };
  });
  // Not enumerable, so that copying or comparing the columns does not compute the grid.
  return Object.defineProperty(table as Api.Probabilities, 'meanHeights', { get: meanGrid });
}
