import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useHistoryKeys } from './historyKeys.ts';
import { IconButton } from './IconButton.tsx';

interface Props {
  canUndo: boolean;
  canRedo: boolean;
  /** Undoes a change with -1, and redoes it with 1. */
  move(direction: 1 | -1): void;
}

/** Undo and redo, with their keys. */
export function UndoButtons({ canUndo, canRedo, move }: Props): ReactNode {
  // A cell whose text is not committed yet keeps the browser's own undo.
  useHistoryKeys(move, (target) => target.matches('[data-draft]'));
  return (
    <>
      <IconButton icon={Undo2} label="Undo" shortcut="Ctrl or ⌘, Z" disabled={!canUndo} onClick={() => move(-1)} />
      <IconButton
        icon={Redo2}
        label="Redo"
        shortcut="Ctrl or ⌘, Shift, Z"
        disabled={!canRedo}
        onClick={() => move(1)}
      />
    </>
  );
}
