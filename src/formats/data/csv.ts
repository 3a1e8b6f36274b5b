/** The parts of a sample, curves, exact probabilities, weights and measurements as CSV. */

import { MAX_TABLE_SIDE } from '../../config/values/table.ts';
import type { TileColour } from '../../math/engine/colours.ts';
import type { Layout } from '../../math/engine/layout.ts';
import type { Model } from '../../math/engine/model.ts';
import type { State } from '../../math/engine/state.ts';
import { tileRows } from '../../math/engine/tileRows.ts';
import { kindName, kindNames, tilePlaces, tileRecord, valueInRegion } from '../../math/engine/tiles.ts';
import type { WeightTable } from '../../math/engine/weights/table.ts';
import type { Probabilities } from '../../math/theory/probabilities.ts';
import { countsByKind } from '../../math/theory/tally.ts';
import { isWholeNumber } from '../tables/cells.ts';
import { findWeights } from '../tables/findWeights.ts';
import type { Sheet } from '../tables/sheet.ts';
import { type Bytes, ByteWriter, encodedText, encodedTextsBy } from './byteWriter.ts';
import { heightRows, type Part } from './parts.ts';

/** A spreadsheet that splits at semicolons or tabs ignores our quotes, and starts a new cell or row at these places. */
const FORMULA_INSIDE = /[;\t\r\n](?=(?:[^\S\t\r\n]|")*[=+\-@])/g;

/**
 * Guards against CSV formula injection: a seed such as =1+1 gets an apostrophe in front. So does a text that starts
 * with an apostrophe, which keeps the change reversible.
 */
export function textCell(text: string): string {
  const guarded = /^\s*[=+\-@']|^[\t\r]/.test(text) ? `'${text}` : text;
  return `"${guarded.replace(FORMULA_INSIDE, "$&'").replaceAll('"', '""')}"`;
}

const coordinates = (model: Model): string => model.region.tileSet.coordinates.headings.join();

function* tileLines(seed: string, state: State): Generator<Bytes> {
  const writer = new ByteWriter();
  const openingOf = encodedTextsBy((colour: TileColour) => `${kindName(state.layout, colour)},`);
  const ending = encodedText(`,${textCell(seed)}\n`);
  for (const { colour, first, second } of tileRows(state)) {
    writer.pairs(openingOf(colour), first, second, ending);
    if (writer.isFull) yield writer.take();
  }
  yield writer.take();
}

function* particleLines(seed: string, state: State): Generator<Bytes> {
  const writer = new ByteWriter();
  const { levels, sites } = state.layout;
  const indices = Int32Array.from({ length: Math.max(levels, sites) }, (_, index) => index + 1);
  const ending = encodedText(`,${textCell(seed)}\n`);
  let level = 0;
  for (const heights of state.eachLevel()) {
    writer.pairs(encodedText(`${++level},`), indices, heights, ending);
    if (writer.isFull) yield writer.take();
  }
  yield writer.take();
}

function* heightLines(seed: string, state: State): Generator<Bytes> {
  const writer = new ByteWriter();
  const [opening, ending] = ['', `,${textCell(seed)}\n`].map(encodedText);
  for (const row of heightRows(state)) {
    writer.triples(opening, row, ending);
    if (writer.isFull) yield writer.take();
  }
  yield writer.take();
}

interface PartTable {
  header(layout: Layout): string;
  lines(seed: string, state: State): Iterable<Bytes | string>;
}

export const PART_TABLES: Record<Part, PartTable> = {
  tiles: { header: ({ model }) => `${coordinates(model)},seed\n`, lines: tileLines },
  levels: { header: () => 'level,index,position,seed\n', lines: particleLines },
  heights: { header: ({ tileSet }) => `${tileSet.coordinates.vertexHeadings},height,seed\n`, lines: heightLines },
  counts: {
    header: (layout) => measurementsHeader(kindNames(layout)),
    lines: (seed, state) => [measurementLine(seed, Object.values(countsByKind(state)))],
  },
};

/** A row for each point of each polyline, which count from 1. */
export const curvesCsv = ({ tileSet }: Layout, curves: readonly (readonly number[])[][]): string =>
  [
    `curve,${tileSet.coordinates.vertexHeadings}\n`,
    ...curves.flatMap((points, index) => points.map((point) => `${index + 1},${point}\n`)),
  ].join('');

const CHUNK_LENGTH = 2 ** 16;

export function* probabilitiesCsv(probabilities: Probabilities): Generator<string> {
  const { layout } = probabilities;
  let chunk = `${coordinates(layout.model)},probability\n`;
  for (const tile of tilePlaces(layout)) {
    // Digits beyond these are rounding noise.
    chunk += `${tileRecord(layout, tile)},${Number(valueInRegion(probabilities, tile).toFixed(15))}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** The rows and columns of one period of a table, or of as much of it as a diamond uses. */
export const writtenShape = ({ rows, columns }: WeightTable, size: number): [rows: number, columns: number] => [
  Math.min(rows, 2 * size),
  Math.min(columns, 2 * size),
];

/** There are no headings, so that the lines read back as a table. */
export function* weightLines(table: WeightTable, size: number): Generator<string> {
  const [rows, columns] = writtenShape(table, size);
  const rowAt = (row: number): string[] =>
    Array.from({ length: columns }, (_, column) => String(table.entryAt(row, column)));
  const first = rowAt(0);
  // Only integers can be labels, so writing 1.0 for 1 keeps a row such as 1, 2, 3 from being taken for a header.
  if (isWholeNumber(first[0]) && rows <= MAX_TABLE_SIDE) {
    const sheet: Sheet = { kind: 'cells', rows: Array.from({ length: rows }, (_, row) => rowAt(row)) };
    if ('cause' in findWeights([sheet])) first[0] += '.0';
  }
  for (let row = 0; row < rows; row++) yield `${row === 0 ? first : rowAt(row)}\n`;
}

export const measurementsHeader = (headings: readonly string[]): string => `seed,${headings}\n`;

export const measurementLine = (seed: string, row: readonly number[]): string =>
  `${textCell(seed)},${row.map((value) => (Number.isNaN(value) ? '' : value))}\n`;
