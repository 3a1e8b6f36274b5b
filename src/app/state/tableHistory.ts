/** The table's undo history. It is kept whether or not the editor is open. */

import { create } from 'zustand';
import { sampleNames } from '../../config/settings/schema.ts';
import { entriesOf, tableText } from '../../config/values/table.ts';
import { changeSettings } from './settingActions.ts';
import { type AppState, useApp } from './store.ts';

const MAX_VERSIONS = 200;
/** Three of the largest tables. */
const MAX_CHARACTERS = 2 ** 26;

interface TableHistory {
  readonly versions: readonly string[];
  /** The index of the version that is in use. */
  readonly present: number;
}

export const useTableHistory = create<TableHistory>(() => ({ versions: [], present: -1 }));

/** A new version discards the redo history. */
function recordTable({ settings, isValueMissing }: AppState): void {
  const { weights } = settings;
  const { versions: old, present } = useTableHistory.getState();
  if (old[present] === weights || isValueMissing || !sampleNames(settings).includes('weights')) return;
  const versions = [...old.slice(0, present + 1), weights].slice(-MAX_VERSIONS);
  const characters = (): number => versions.reduce((sum, { length }) => sum + length, 0);
  while (versions.length > 2 && characters() > MAX_CHARACTERS) versions.shift();
  useTableHistory.setState({ versions, present: versions.length - 1 });
}

/** Records every table that is sampled, however it came: by the editor, the panel, a file, a preset or Back. */
export function followTable(): void {
  recordTable(useApp.getState());
  useApp.subscribe((state, before) => {
    if (state.settings !== before.settings) recordTable(state);
  });
}

/** Moves of one entry that follow each other within this time are one drag. */
const DRAG_PAUSE_MS = 1500;

let lastMove: { readonly place: string; readonly weights: string; readonly at: number } | undefined;

/** A whole drag is undone in one go. */
export function dragEntry([row, column]: readonly [number, number], weight: number): void {
  const old = useApp.getState().settings.weights;
  const entries = entriesOf(old);
  if (entries[row][column] === weight) return;
  const weights = tableText(entries.with(row, entries[row].with(column, weight)));
  const move = { place: `${row} ${column}`, weights, at: performance.now() };
  const isSameDrag =
    lastMove?.place === move.place && lastMove.weights === old && move.at - lastMove.at < DRAG_PAUSE_MS;
  if (isSameDrag) useTableHistory.setState(({ present }) => ({ present: present - 1 }));
  lastMove = move;
  changeSettings({ weights });
}

/** Undoes a change with -1, and redoes it with 1. */
export function moveInHistory(direction: 1 | -1): void {
  const { versions, present } = useTableHistory.getState();
  const weights = versions[present + direction];
  if (weights === undefined) return;
  useTableHistory.setState({ present: present + direction });
  changeSettings({ weights });
}
