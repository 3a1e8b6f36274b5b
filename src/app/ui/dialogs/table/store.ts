/** The earlier and later versions of the table. They outlast the editor, which has to be closed to see the picture. */

import { create } from 'zustand';
import { changeSettings } from '../../../state/settingActions.ts';

const MAX_VERSIONS = 200;
/** Three of the largest tables. */
const MAX_CHARACTERS = 2 ** 26;

interface TableHistory {
  readonly versions: readonly string[];
  /** The index of the version that the editor shows. */
  readonly present: number;
}

export const useTableHistory = create<TableHistory>(() => ({ versions: [], present: -1 }));

/** Takes the table as it stands, however it was changed. A new version ends the versions that were undone. */
export function recordTable(weights: string): void {
  const { versions: old, present } = useTableHistory.getState();
  if (old[present] === weights) return;
  const versions = [...old.slice(0, present + 1), weights].slice(-MAX_VERSIONS);
  const characters = (): number => versions.reduce((sum, { length }) => sum + length, 0);
  while (versions.length > 2 && characters() > MAX_CHARACTERS) versions.shift();
  useTableHistory.setState({ versions, present: versions.length - 1 });
}

/** Undoes a change with -1, and redoes it with 1. */
export function moveInHistory(direction: 1 | -1): void {
  const { versions, present } = useTableHistory.getState();
  const weights = versions[present + direction];
  if (weights === undefined) return;
  useTableHistory.setState({ present: present + direction });
  changeSettings({ weights });
}
