/** A small table's entries beside the picture. Each can be dragged, or chosen and then moved by a slider. */

import { type CSSProperties, type PointerEvent as PointerInput, type ReactNode, useId, useRef, useState } from 'react';
import { clamp } from '../../../common/scalars.ts';
import { shortNumber, weightLabel } from '../../../config/values/digits.ts';
import { weightScale } from '../../../config/values/scales.ts';
import { Slider } from '../../controls/Slider.tsx';
import { dragEntry } from '../../state/tableHistory.ts';
import type { Entry } from '../dialogs/table/TablePicture.tsx';

export const MAX_DRAGGED_SIDE = 12;
/** Narrower cells have no room for their numbers. */
const MAX_LABELLED_COLUMNS = 6;
const SCALE = weightScale(30);
/** In CSS pixels: the drag that crosses the slider's whole range, and the least that is not a click. */
const [FULL_DRAG, MIN_DRAG] = [400, 4];

interface Drag {
  readonly x: number;
  readonly y: number;
  /** Where the entry stood on the scale. It may lie beyond the scale's ends. */
  readonly position: number;
  hasStarted: boolean;
}

export function TableEntries({ entries }: { entries: readonly (readonly number[])[] }): ReactNode {
  const group = useId();
  const columns = entries[0].length;
  const [wanted, setChosen] = useState<Entry>([0, 0]);
  const chosen: Entry = [Math.min(wanted[0], entries.length - 1), Math.min(wanted[1], columns - 1)];
  const drag = useRef<Drag>(undefined);

  function startDrag(event: PointerInput, entry: Entry, weight: number): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const position = weight > 0 ? SCALE.toPosition(weight) : 0;
    drag.current = { x: event.clientX, y: event.clientY, position, hasStarted: false };
    setChosen(entry);
  }

  function continueDrag({ clientX, clientY }: PointerInput, entry: Entry): void {
    const start = drag.current;
    if (!start) return;
    const pixels = clientX - start.x + (start.y - clientY);
    start.hasStarted ||= Math.abs(pixels) >= MIN_DRAG;
    const position = start.position + pixels / FULL_DRAG;
    const isNearOne = Math.abs(position - 1 / 2) < MIN_DRAG / FULL_DRAG;
    const inRange = clamp(position, Math.min(0, start.position), Math.max(1, start.position));
    if (start.hasStarted) dragEntry(entry, isNearOne ? 1 : SCALE.toValue(inRange));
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
      {columns <= MAX_LABELLED_COLUMNS && <span translate="no">{weightLabel(weight)}</span>}
    </label>
  );

  const weight = entries[chosen[0]][chosen[1]];
  return (
    <div className="table-entries">
      <div role="radiogroup" aria-label="The entry to move" style={{ gridTemplateColumns: `repeat(${columns}, 1fr)` }}>
        {entries.flatMap((weights, row) => weights.map((own, column) => cellOf(own, [row, column])))}
      </div>
      <Slider label="entry" value={weight} scale={SCALE} onChange={(moved) => dragEntry(chosen, moved)} />
      <p className="hint">{`${nameOf(chosen)} is ${shortNumber(weight)}. Drag any entry.`}</p>
    </div>
  );
}
