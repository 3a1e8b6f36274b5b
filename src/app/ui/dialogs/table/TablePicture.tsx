/** A small diamond with each entry written where its domino would lie. The chosen entry's dominoes are laid. */

import type { ReactNode } from 'react';
import { clamp } from '../../../../common/scalars.ts';
import { weightLabel } from '../../../../config/values/digits.ts';
import { FACE_COLOURS } from '../../../../math/engine/weights/table.ts';
import { toCss } from '../../../../picture/scene/colour.ts';
import { styleOf } from '../../../../picture/scene/style.ts';
import { useApp } from '../../../state/store.ts';

export type Entry = readonly [row: number, column: number];

interface Props {
  entries: readonly (readonly number[])[];
  chosen: Entry;
  onChoose(entry: Entry): void;
}

const MIN_SIZE = 3;
const MAX_SIZE = 8;

export function TablePicture({ entries, chosen, onChoose }: Props): ReactNode {
  const { tiles } = styleOf(
    useApp((state) => state.settings),
    useApp((state) => state.theme),
  );
  const [rows, columns] = [entries.length, entries[0].length];
  const size = clamp(Math.ceil(Math.max(rows, columns) / 2), MIN_SIZE, MAX_SIZE);
  const along = Array.from({ length: 2 * size }, (_, index) => index);
  const dominoes = along.flatMap((row) =>
    along.map((column) => ({
      key: `${row} ${column}`,
      entry: [row % rows, column % columns] as const,
      x: (column - row) / 2,
      y: (row + column + 1) / 2 - size,
      width: (row + column) % 2 === 0 ? 2 : 1,
      colour: toCss(tiles[FACE_COLOURS[row % 2][column % 2]]),
      isRepeat: row >= rows || column >= columns,
    })),
  );
  const isChosen = ([row, column]: Entry): boolean => row === chosen[0] && column === chosen[1];
  const boxOf = ({ x, y, width }: (typeof dominoes)[number]): Record<string, number> => ({
    x: x - width / 2,
    y: y - (3 - width) / 2,
    width,
    height: 3 - width,
  });
  const cells = along
    .flatMap((y) => along.map((x) => [x - size, y - size]))
    .filter(([x, y]) => Math.abs(x + 0.5) + Math.abs(y + 0.5) <= size);
  const reach = size + 0.1;
  return (
    <svg className="table-picture" viewBox={`${-reach} ${-reach} ${2 * reach} ${2 * reach}`} role="img">
      <title>{`The dominoes of row ${chosen[0] + 1}, column ${chosen[1] + 1}, on a diamond of size ${size}`}</title>
      <path className="cells" d={cells.map(([x, y]) => `M${x} ${y}h1v1h-1z`).join('')} />
      {dominoes
        .filter(({ entry }) => isChosen(entry))
        .map((domino) => (
          <rect key={domino.key} {...boxOf(domino)} fill={domino.colour} fillOpacity={domino.isRepeat ? 0.35 : 1} />
        ))}
      {dominoes.map(({ key, entry, x, y, isRepeat }) => (
        <g key={key} className={isRepeat ? 'repeat' : undefined} onPointerUp={() => onChoose(entry)}>
          <circle cx={x} cy={y} r={0.21} />
          <text
            x={x}
            y={y}
            dy="0.36em"
            className="notranslate"
            fontSize={Math.min(0.24, 0.66 / weightLabel(entries[entry[0]][entry[1]]).length)}
          >
            {weightLabel(entries[entry[0]][entry[1]])}
          </text>
        </g>
      ))}
    </svg>
  );
}
