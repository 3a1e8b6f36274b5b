/** What is pointed at, and why a pane is empty. */

import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { modelOf } from '../../../config/settings/schema.ts';
import { exactLimitText, lastExactStep } from '../../../math/dynamics/exactLimits.ts';
import { VIEWS } from '../../../picture/views/registry.ts';
import { viewNeeds } from '../../../picture/views/view.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import { Sentence } from '../../controls/Sentence.tsx';
import { setPointer } from '../../state/interfaceActions.ts';
import { type AppState, isSamePane, type PaneId, shownPin, useApp } from '../../state/store.ts';
import { PLUGINS } from '../../views/registry.ts';
import { MEDIUM_SCREEN } from '../useMedia.ts';

/** In CSS pixels. In a smaller picture a note would hide too much. */
const MIN_PICTURE_SIZE = { width: 280, height: 300 };

/** At an end of the pane, at an end of the stage, or under all the pictures. */
type NotePosition = 'foot' | 'aside' | 'top' | 'bottom' | 'below';

const isInPane = (position: NotePosition): boolean => position === 'foot' || position === 'aside';

function notePosition({ pointer, canvasLayout, isPresenting }: AppState): NotePosition | undefined {
  const pointed = canvasLayout?.panes.find((pane) => isSamePane(pane, pointer));
  if (!pointer || !pointed || !canvasLayout) return undefined;
  if (pointer.isTouch) return pointer.y > canvasLayout.height / 2 ? 'top' : 'bottom';
  const { pane, box } = pointed;
  const isPhone = !matchMedia(MEDIUM_SCREEN).matches;
  const isCramped = box.width < MIN_PICTURE_SIZE.width || box.height < MIN_PICTURE_SIZE.height || isPhone;
  // A note may cover a legend, but not the controls of a plug-in's footer.
  if (isCramped || isPresenting || PLUGINS[pointer.view]?.Footer) return 'below';
  return pointer.y > pane.y + 0.7 * pane.height ? 'aside' : 'foot';
}

function Pointed({ position }: { position: NotePosition }): ReactNode {
  const pointed = useApp(useShallow(({ displayed }) => displayed?.pointed));
  return (
    pointed && (
      <div className={`pointed ${position}`}>
        {pointed.map((sentence) => (
          <p key={sentence}>
            <Sentence>{sentence}</Sentence>
          </p>
        ))}
        {(position === 'top' || position === 'bottom') && (
          <IconButton icon={X} label="Close the note" onClick={() => setPointer(undefined)} />
        )}
      </div>
    )
  );
}

function absenceOf(state: AppState, { view, isPinned }: PaneId): string {
  const { displayed } = state;
  if (!displayed) return '';
  if (isPinned && displayed.isPinMissing) return 'Sampling the pinned picture…';
  if (!(isPinned ? displayed.pinnedWaiting : displayed.waiting).includes(view)) return '';
  if (viewNeeds(VIEWS[view], 'secondSample', displayed.settings)) return 'Sampling the second tiling…';
  const live = { settings: displayed.settings, step: displayed.playhead.step };
  const { settings, step } = (isPinned && shownPin(state)) || live;
  const model = modelOf(settings);
  return step > lastExactStep(model) ? exactLimitText(model) : 'Computing the exact values…';
}

export function PaneNote(id: PaneId): ReactNode {
  const position = useApp((state) => (isSamePane(id, state.pointer) ? notePosition(state) : undefined));
  const absence = useApp((state) => absenceOf(state, id));
  return (
    <div className="notes" aria-live="polite">
      {absence && <p className="absence">{absence}</p>}
      {position && isInPane(position) && <Pointed position={position} />}
    </div>
  );
}

export function StageNote(): ReactNode {
  const position = useApp(notePosition);
  return <div aria-live="polite">{position && !isInPane(position) && <Pointed position={position} />}</div>;
}
