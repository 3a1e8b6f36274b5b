/** A small table's entries beside the picture. Each can be dragged, or chosen and then moved by a slider. */

import {
  type CSSProperties,
  type KeyboardEvent as KeyEvent,
  type PointerEvent as PointerInput,
  type ReactNode,
  useId,
  useRef,
  useState,
} from 'react';
import { clamp } from '../../../common/scalars.ts';
import { shortNumber, weightLabel } from '../../../config/values/digits.ts';
import { weightScale } from '../../../config/values/scales.ts';
import { useHistoryKeys } from '../../controls/historyKeys.ts';
import { Slider } from '../../controls/Slider.tsx';
import { useApp } from '../../state/store.ts';
import { dragEntry, moveInHistory } from '../../state/tableHistory.ts';
import type { Entry } from '../dialogs/table/TablePicture.tsx';

export const MAX_DRAGGED_SIDE = 12;
/** A cell shows its number if a row of such numbers has no more characters than this. */
const ROW_CHARACTERS = 26;
const SCALE = weightScale(30);
/** In CSS pixels: the drag that crosses the slider's whole range, and the least that is not a click. */
const [FULL_DRAG, MIN_DRAG] = [400, 4];

interface Drag {
  readonly x: number;
  readonly y: number;
  readonly weight: number;
  hasStarted: boolean;
}

/** An entry beyond the scale's ends, or of 0, can be dragged back to where it was. */
function draggedWeight(weight: number, pixels: number): number {
  const start = weight > 0 ? SCALE.toPosition(weight) : 0;
  const position = start + pixels / FULL_DRAG;
  if (Math.abs(position - 1 / 2) < MIN_DRAG / FULL_DRAG) return 1;
  if (weight === 0 && position <= 0) return 0;
  return SCALE.toValue(clamp(position, Math.min(0, start), Math.max(1, start)));
}

export function TableEntries({ entries }: { entries: readonly (readonly number[])[] }): ReactNode {
  const group = useId();
  const columns = entries[0].length;
  const [wanted, setChosen] = useState<Entry>([0, 0]);
  const chosen: Entry = [Math.min(wanted[0], entries.length - 1), Math.min(wanted[1], columns - 1)];
  const drag = useRef<Drag>(undefined);
  const grid = useRef<HTMLDivElement>(null);
  useHistoryKeys(moveInHistory, (target) => {
    const isInSight = Boolean(grid.current?.offsetHeight) && !useApp.getState().dialog;
    return !isInSight || target.matches('[type=text], textarea');
  });

  function startDrag(event: PointerInput, entry: Entry, weight: number): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { x: event.clientX, y: event.clientY, weight, hasStarted: false };
    setChosen(entry);
  }

  function continueDrag({ clientX, clientY, pointerType }: PointerInput, entry: Entry): void {
    const start = drag.current;
    if (!start) return;
    const [right, up] = [clientX - start.x, start.y - clientY];
    // A finger that moves up or down scrolls the panel.
    const isTouch = pointerType === 'touch';
    const pixels = isTouch ? right : right + up;
    start.hasStarted ||= Math.abs(pixels) >= MIN_DRAG + (isTouch ? MIN_DRAG + Math.abs(up) : 0);
    if (start.hasStarted) dragEntry(entry, draggedWeight(start.weight, pixels));
  }

  /** The arrows of a radio group would all move along the rows. */
  function moveAlongColumn(event: KeyEvent): void {
    const down = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!down) return;
    event.preventDefault();
    const entry: Entry = [clamp(chosen[0] + down, 0, entries.length - 1), chosen[1]];
    event.currentTarget.querySelectorAll('input')[entry[0] * columns + entry[1]].focus();
    setChosen(entry);
  }

  const nameOf = ([row, column]: Entry): string => `Row ${row + 1}, column ${column + 1}`;
  const cellOf = (weight: number, entry: Entry): ReactNode => (
    <label
      key={nameOf(entry)}
      title={`${nameOf(entry)}: ${shortNumber(weight)}`}
      style={{ '--weight': clamp(SCALE.toPosition(weight)) } as CSSProperties}
      onPointerDown={(event) => startDrag(event, entry, weight)}
      onPointerMove={(event) => continueDrag(event, entry)}
      onLostPointerCapture={() => {
        drag.current = undefined;
      }}
    >
      <input
        type="radio"
        name={group}
        aria-label={`${nameOf(entry)}: ${shortNumber(weight)}`}
        checked={nameOf(entry) === nameOf(chosen)}
        onChange={() => setChosen(entry)}
      />
      {columns * weightLabel(weight).length <= ROW_CHARACTERS && <span translate="no">{weightLabel(weight)}</span>}
    </label>
  );

  const weight = entries[chosen[0]][chosen[1]];
  return (
    <div ref={grid} className="table-entries">
      <div
        role="radiogroup"
        aria-label="The entry to move"
        onKeyDown={moveAlongColumn}
        style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
      >
        {entries.flatMap((weights, row) => weights.map((own, column) => cellOf(own, [row, column])))}
      </div>
      <Slider label="entry" value={weight} scale={SCALE} onChange={(moved) => dragEntry(chosen, moved)} />
      <p className="hint">{`${nameOf(chosen)} is ${shortNumber(weight)}. Drag any entry.`}</p>
    </div>
  );
}
