import { ParseError } from '../../config/values/parseError.ts';
import { regionOfPicture } from '../tables/readRegion.ts';
import { type Refusal, readWeights, type TableReading } from '../tables/readWeights.ts';
import type { Sheet } from '../tables/sheet.ts';

/** A file without settings was taken for a table or a region, and is none. */
export class TableError extends Error {}

/** Includes the sheets, so that the user can choose other cells. */
export interface OpenedTable {
  readonly sheets: readonly Sheet[];
  readonly outcome: TableReading | Refusal;
}

/** Throws, with a whole sentence, where no choice of cells could help. */
export async function openTable(readSheets: () => Sheet[] | Promise<Sheet[]>): Promise<OpenedTable> {
  try {
    const sheets = await readSheets();
    const outcome = readWeights(sheets);
    if ('cause' in outcome && !outcome.cells) throw new ParseError(outcome.cause);
    return { sheets, outcome };
  } catch (error) {
    throw error instanceof ParseError ? new TableError(`The table ${error.message}.`) : error;
  }
}

export interface OpenedRegion {
  /** The text of the setting `region`. */
  readonly region: string;
}

/** Throws with a whole sentence. */
export function openRegion<Text extends string | undefined>(read: () => Text): { region: Text } {
  try {
    return { region: read() };
  } catch (error) {
    throw error instanceof ParseError ? new TableError(`The region ${error.message}.`) : error;
  }
}

export const openPicture = (text: string): OpenedRegion => openRegion(() => regionOfPicture(text));
