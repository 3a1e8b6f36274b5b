/** Says how a table was read. */

import { listText } from '../../common/listText.ts';
import type { Omission, Remarks } from './grid.ts';

/** In the order in which a sentence names them. */
const OMISSIONS: Record<Omission, string> = {
  title: 'the title',
  header: 'the header',
  'row names': 'the row names',
  'empty column': 'empty columns',
  'empty row': 'empty rows',
  comment: 'comments',
  'other sheet': 'the other sheets',
};

/** One sentence on what was left out, or no sentence if nothing was. */
export function omissionSentences({ leftOut }: Remarks): string[] {
  const names = Object.entries(OMISSIONS).flatMap(([omission, name]) =>
    leftOut.includes(omission as Omission) ? name : [],
  );
  return names.length > 0 ? [`Left out: ${listText(names)}.`] : [];
}
