/** Reads a table of weights from a file of any kind, which its first bytes tell. */

import { decodeText } from '../../common/decodeText.ts';
import { ParseError, StandaloneParseError } from '../../config/values/parseError.ts';
import { MAX_TABLE_MB, type TableReading } from './grid.ts';
import { readTableText } from './readText.ts';

type BinaryReader = (bytes: Uint8Array) => Promise<TableReading>;

const refusing =
  (kind: string): BinaryReader =>
  () =>
    Promise.reject(new ParseError(`is ${kind}. Save it as .xlsx, .npy or .csv`));

/** By the bytes that a file starts with. Each reader is loaded when it is first needed. */
const BINARY_READERS: Record<string, BinaryReader> = {
  '\x93NUMPY': async (bytes) => (await import('./binary/npy.ts')).readNpy(bytes),
  'PK\x03\x04': async (bytes) => (await import('./binary/xlsx.ts')).readXlsx(bytes),
  '\xd0\xcf\x11\xe0': refusing('an old .xls workbook, or one with a password'),
  'MATLAB 5.0': refusing('a .mat file'),
  'MATLAB 7.3': refusing('a .mat file'),
};

function binaryReaderFor(bytes: Uint8Array): BinaryReader | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 10));
  return Object.entries(BINARY_READERS).find(([signature]) => start.startsWith(signature))?.[1];
}

export const isBinaryTable = (bytes: Uint8Array): boolean => binaryReaderFor(bytes) !== undefined;

/** Throws a ParseError. A caller that has decoded the bytes passes the `text` on, to spare a second copy. */
export async function readTableFile(bytes: Uint8Array, text?: string): Promise<TableReading> {
  if (bytes.length > MAX_TABLE_MB * 2 ** 20) throw new ParseError(`is larger than ${MAX_TABLE_MB} MB`);
  return binaryReaderFor(bytes)?.(bytes) ?? readTableText(text ?? decodeText(bytes));
}

/** Makes a whole sentence of what a reader throws. */
export async function withReadableErrors(read: () => TableReading | Promise<TableReading>): Promise<TableReading> {
  try {
    return await read();
  } catch (error) {
    const needsSubject = error instanceof ParseError && !(error instanceof StandaloneParseError);
    throw needsSubject ? new StandaloneParseError(`The table ${error.message}.`) : error;
  }
}
