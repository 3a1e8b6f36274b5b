/** Taking a table of weights from a file or the clipboard. */

import { tableShape } from '../../config/values/table.ts';
import type { TableReading } from '../../formats/tables/grid.ts';
import { withReadableErrors } from '../../formats/tables/readFile.ts';
import { looksLikeTable, readTableText } from '../../formats/tables/readText.ts';
import { omissionSentences } from '../../formats/tables/remarks.ts';
import { showNotice, showWarning } from './messageActions.ts';
import { changeSettings } from './settingActions.ts';
import { useApp } from './store.ts';

/** `source` starts the notice about the table, as in "Pasted a table". */
export function takeTable(reading: TableReading, source: string): void {
  const { weights, warnings } = reading;
  changeSettings({ model: 'weighted', pattern: 'table', weights });
  const { notice = '' } = useApp.getState();
  const shape = tableShape(weights);
  showNotice([`${source}: ${shape} weights.`, ...omissionSentences(reading), notice].join(' ').trim());
  if (warnings.length > 0) showWarning(`The table was read as ${shape} weights. Please check it.`, warnings.join(' '));
}

/** Ignores a text that looks like no table, unless `isMeant` says that it was pasted as one. Throws for a bad table. */
export async function pasteTable(text: string, isMeant: boolean): Promise<void> {
  if (isMeant || looksLikeTable(text)) takeTable(await withReadableErrors(() => readTableText(text)), 'Pasted a table');
}
