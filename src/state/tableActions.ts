/** Taking a table of weights from a file or the clipboard. */

import { tableShape } from '../values/table.ts';
import { looksLikeTable, readTableOrExplain } from '../values/tableFile.ts';
import { change } from './settingActions.ts';
import { useApp } from './store.ts';

/** `source` starts the sentence that reports it. */
export function takeTable(weights: string, source: string): void {
  change({ model: 'weighted', pattern: 'table', weights });
  const { notice = '' } = useApp.getState();
  useApp.setState({ notice: `${source}: ${tableShape(weights)} weights. ${notice}`.trim() });
}

/** Text that was not pasted as a table, and looks like none, is passed over. Throws if it is a bad one. */
export function pasteTable(text: string, isMeant: boolean): void {
  if (isMeant || looksLikeTable(text)) takeTable(readTableOrExplain(text), 'Pasted a table');
}
