/** Taking a list of weights from a file or the clipboard. */

import { messageOf } from '../../common/errors.ts';
import { formatCount } from '../../common/formatCount.ts';
import type { Settings } from '../../config/settings/schema.ts';
import { ParseError } from '../../config/values/parseError.ts';
import { sheetsOfList } from '../../formats/tables/readSheets.ts';
import { omissionSentences, readList } from '../../formats/tables/readWeights.ts';
import type { Sheet } from '../../formats/tables/sheet.ts';
import { reportProblem, showNotice } from './messageActions.ts';
import { enterSetting } from './settingActions.ts';
import { useApp } from './store.ts';

/** A list is read on the page's thread. The longest one takes a quarter of this. */
const MAX_LIST_MB = 2;

async function takeList(name: keyof Settings, subject: string, readSheets: () => Promise<Sheet[]>): Promise<void> {
  const title = `${subject} was not taken. The picture is unchanged.`;
  try {
    const outcome = readList(await readSheets());
    if ('cause' in outcome) {
      const advice = outcome.candidates.length > 0 ? [`Give the ${name} alone, in one row or one column.`] : [];
      reportProblem({ title, messages: [`The list ${outcome.cause}.`, ...advice] });
    } else if (enterSetting(name, outcome.weights)) {
      const count = formatCount(outcome.weights.split(':').length);
      const { notice = '' } = useApp.getState();
      showNotice([`${subject} gave ${count} ${name}.`, ...omissionSentences(outcome), notice].join(' ').trim());
    }
  } catch (error) {
    reportProblem({ title, messages: [error instanceof ParseError ? `The list ${error.message}.` : messageOf(error)] });
  }
}

export const openList = (name: keyof Settings, file: File): Promise<void> =>
  takeList(name, file.name, async () => {
    if (file.size > MAX_LIST_MB * 2 ** 20) throw new ParseError(`is larger than ${MAX_LIST_MB} MB`);
    return sheetsOfList(new Uint8Array(await file.arrayBuffer()));
  });

export const pasteList = (name: keyof Settings, text: string): Promise<void> =>
  takeList(name, 'The pasted list', () => sheetsOfList(text));
