/**
 * Reads the file that numpy.save writes: a header in Python's notation, then the entries. npyjs is not used, because it
 * reads neither big-endian arrays nor long doubles.
 */

import { ParseError, quoted } from '../../../config/values/parseError.ts';
import { checkShape, type Sheet } from '../sheet.ts';
import { halfAt, longDoubleReader, type NumberReader } from './floats.ts';

/** NumPy itself refuses a longer header. */
const MAX_HEADER_LENGTH = 10_000;
const CUT_SHORT = 'is cut short. Copy or save it again';

/** Keyed by NumPy's type code: the kind, and the size in bytes. */
const READERS: Record<string, NumberReader> = {
  b1: (view, at) => view.getUint8(at),
  u1: (view, at) => view.getUint8(at),
  i1: (view, at) => view.getInt8(at),
  u2: (view, at, isLittleEndian) => view.getUint16(at, isLittleEndian),
  i2: (view, at, isLittleEndian) => view.getInt16(at, isLittleEndian),
  u4: (view, at, isLittleEndian) => view.getUint32(at, isLittleEndian),
  i4: (view, at, isLittleEndian) => view.getInt32(at, isLittleEndian),
  u8: (view, at, isLittleEndian) => Number(view.getBigUint64(at, isLittleEndian)),
  i8: (view, at, isLittleEndian) => Number(view.getBigInt64(at, isLittleEndian)),
  f2: halfAt,
  f4: (view, at, isLittleEndian) => view.getFloat32(at, isLittleEndian),
  f8: (view, at, isLittleEndian) => view.getFloat64(at, isLittleEndian),
};
const LONG_DOUBLES = ['f12', 'f16'];
const OTHER_KINDS: Record<string, string> = {
  c: 'complex numbers',
  U: 'text',
  S: 'text',
  O: 'Python objects',
  M: 'dates',
};

function headerOf(bytes: Uint8Array): { header: string; dataStart: number } {
  if (bytes.length < 12) throw new ParseError(CUT_SHORT);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isFirstVersion = bytes[6] === 1;
  const [start, length] = isFirstVersion ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (start + length > bytes.length) throw new ParseError(CUT_SHORT);
  const header = String.fromCharCode(...bytes.subarray(start, start + Math.min(length, MAX_HEADER_LENGTH)));
  return { header, dataStart: start + length };
}

/** An array with one dimension is one row. */
function shapeIn(header: string): [rows: number, columns: number] {
  const listed = /['"]shape['"]\s*:\s*\(([\d\s,L]*)\)/.exec(header)?.[1];
  if (listed === undefined) throw new ParseError('is a damaged .npy file: its header gives no shape');
  const shape = (listed.match(/\d+/g) ?? []).map(Number);
  if (shape.length < 1 || shape.length > 2) throw new ParseError(`has ${shape.length} dimensions, where a table has 2`);
  const [rows, columns] = shape.length === 1 ? [1, shape[0]] : shape;
  if (rows * columns === 0) throw new ParseError('has no row of numbers');
  checkShape(rows, columns);
  return [rows, columns];
}

export function readNpy(bytes: Uint8Array): Sheet {
  const { header, dataStart } = headerOf(bytes);
  const [, byteOrder, type = ''] = /['"]descr['"]\s*:\s*['"]([<>|=]?)([^'"]*)['"]/.exec(header) ?? [];
  if (!Object.hasOwn(READERS, type) && !LONG_DOUBLES.includes(type)) {
    const kind = type === '' ? 'records' : (OTHER_KINDS[type[0]] ?? `entries of the type ${quoted(type)}`);
    throw new ParseError(`holds ${kind}, where a table holds real numbers`);
  }
  const [rowCount, columnCount] = shapeIn(header);
  const size = Number(type.slice(1));
  const byteCount = rowCount * columnCount * size;
  if (dataStart + byteCount > bytes.length) throw new ParseError(CUT_SHORT);
  if (dataStart + byteCount < bytes.length) throw new ParseError('goes on after its array. Save one array to a file');

  const view = new DataView(bytes.buffer, bytes.byteOffset + dataStart, byteCount);
  const isLittleEndian = byteOrder !== '>';
  const read = READERS[type] ?? longDoubleReader(view, size, isLittleEndian);
  const isByColumns = /['"]fortran_order['"]\s*:\s*True/.test(header);
  const cellAt = (row: number, column: number): string => {
    const index = isByColumns ? column * rowCount + row : row * columnCount + column;
    return String(read(view, index * size, isLittleEndian));
  };
  const rowAt = (row: number): string[] => Array.from({ length: columnCount }, (_, column) => cellAt(row, column));
  return { kind: 'matrix', rows: Array.from({ length: rowCount }, (_, row) => rowAt(row)) };
}
