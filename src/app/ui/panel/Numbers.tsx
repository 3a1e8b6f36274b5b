/** The sample's numbers beside the exact ones, and at small sizes its particles. */

import type { ReactNode } from 'react';
import { formatCount } from '../../../common/formatCount.ts';
import { modelOf } from '../../../config/settings/schema.ts';
import { chanceFromLog } from '../../../config/values/chances.ts';
import { wholeFromLog, withMinusSign } from '../../../config/values/digits.ts';
import { Layout } from '../../../math/engine/layout.ts';
import { tableOf } from '../../../math/engine/model.ts';
import type { SolvedCurves } from '../../../math/engine/theory.ts';
import { rowName } from '../../../picture/captions/particles.ts';
import { wordsOf } from '../../../picture/captions/tiles.ts';
import { Sentence } from '../../controls/Sentence.tsx';
import { MAX_LISTED_LEVELS } from '../../playback/displayed.ts';
import { hasNoSample, useApp } from '../../state/store.ts';

function Table({ heads, rows }: { heads: string[]; rows: string[][] }): ReactNode {
  return (
    <table>
      <thead>
        <tr>
          {heads.map((head) => (
            <th key={head}>{head}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, first, second]) => (
          <tr key={name}>
            <th scope="row">
              <Sentence>{name}</Sentence>
            </th>
            <td translate="no">{first}</td>
            {heads.length > 2 && <td translate="no">{second}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const compact = (value: number): string =>
  value >= 1e9 ? value.toPrecision(7).replace('e+', 'e') : formatCount(value >= 1e5 ? Math.round(value) : value);

function Exact({
  log,
  format,
  absence = 'not built in',
}: {
  log?: number;
  absence?: string;
  format(log: number): string;
}): ReactNode {
  return log === undefined ? (
    <dd key="words">{absence}</dd>
  ) : (
    <dd key="number" translate="no">
      {format(log)}
    </dd>
  );
}

function GasCount({ curves }: { curves?: SolvedCurves }): ReactNode {
  const countText = curves?.frozen.length ? String(curves.gases.length) : 'cannot be computed';
  return (
    <>
      <dt>Gases in the limit shape</dt>
      <dd>{curves ? countText : 'computing…'}</dd>
    </>
  );
}

export function Numbers(): ReactNode {
  const displayed = useApp((state) => state.displayed);
  const hasSample = useApp((state) => !hasNoSample(state));
  if (!displayed?.readout || !hasSample) return null;
  const { tiles, comparisons, logTilings, logZ, logProbability } = displayed.readout;
  const layout = new Layout(modelOf(displayed.settings), displayed.playhead.step);
  const compared = [
    ...tiles.map((kind) => [wordsOf(layout.model).kindLabel(kind.colour), kind] as const),
    ...Object.entries(comparisons),
  ];
  const absence = tableOf(layout.model) && 'at the last step';
  const hasStartedPacked = !layout.model.topRow;
  const partsText = hasStartedPacked
    ? 'Jumps count how far each particle has come'
    : 'Parts count how far each particle lies above its packed site';
  const withWaiting = layout.storedColumns > layout.columns ? ', with the waiting levels' : '';
  const levelRow = (heights: readonly number[], index: number): string[] => {
    const jumps = heights.map((height, position) => height + heights.length - position);
    return [
      rowName(layout, layout.columnOfLevel(index + 1) + 1),
      heights.map(withMinusSign).join(' '),
      jumps.join(' '),
    ];
  };
  return (
    <>
      <Table
        heads={['Tiles', 'Here', ...(tiles[0].expected === undefined ? [] : ['Expected'])]}
        rows={compared.map(([name, { actual, expected }]) => [
          name,
          compact(actual),
          expected === undefined ? '–' : compact(expected),
        ])}
      />
      <dl>
        {layout.model.theory.curveProblem && <GasCount curves={displayed.solvedCurves} />}
        <dt>{`Number of tilings${withWaiting}`}</dt>
        <Exact log={logTilings} absence={layout.model.embedding && 'with all weights at 1'} format={wholeFromLog} />
        <dt>
          <span translate="no">log Z</span>
          <span> (total weight)</span>
        </dt>
        <Exact log={logZ} absence={absence} format={(log) => String(Number(log.toPrecision(9)))} />
        <dt>{!layout.isComplete ? 'Chance of these levels' : `Chance of this one${withWaiting}`}</dt>
        <Exact log={logProbability} absence={absence} format={chanceFromLog} />
      </dl>
      {displayed.levels ? (
        <>
          <Table
            heads={['Row', 'Positions', hasStartedPacked ? 'Jumps' : 'Parts']}
            rows={displayed.levels.map(levelRow)}
          />
          <p className="hint">{`${partsText}. Read from the right, they are the row’s partition.`}</p>
        </>
      ) : (
        !layout.isEmptyOutside && (
          <p className="hint">{`Up to ${MAX_LISTED_LEVELS} levels, the positions of the particles are listed here.`}</p>
        )
      )}
    </>
  );
}
