/** The sample's numbers beside the exact ones, and at small sizes its particles. */
import type { ReactNode } from 'react';
import { withCommas } from '../../settings/numbers.ts';
import { useApp } from '../../state/store.ts';
import type { Comparison } from '../../theory/readout.ts';
import { fromLog, signed } from '../../wording/digits.ts';
import { tileLabel } from '../../wording/names.ts';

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
            <th scope="row">{name}</th>
            <td translate="no">{first}</td>
            <td translate="no">{second}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const compact = (value: number): string =>
  value >= 1e9 ? value.toPrecision(7).replace('e+', 'e') : withCommas(value >= 1e5 ? Math.round(value) : value);

export function Numbers(): ReactNode {
  const displayed = useApp((state) => state.displayed);
  if (!displayed?.readout) return null;
  const { tiles, vertical, rank, logTilings, logZ, logProbability } = displayed.readout;
  const compared: [string, Comparison | undefined][] = [
    ...tiles.map((kind): [string, Comparison] => [tileLabel(displayed.settings, kind.colour), kind]),
    ['Vertical', vertical],
    ['Rank', rank],
  ];
  const count =
    logTilings === undefined
      ? 'no closed form'
      : logTilings < 25
        ? withCommas(Math.round(Math.exp(logTilings)))
        : fromLog(logTilings);
  const levelRow = (heights: readonly number[], index: number): string[] => {
    const parts = heights.map((height, place) => height + heights.length - place).filter((part) => part > 0);
    return [String(index + 1), heights.map(signed).join(' '), parts.reverse().join(' ') || '∅'];
  };
  return (
    <>
      <Table
        heads={['Tiles', 'Here', 'Expected']}
        rows={compared.flatMap(([name, pair]) => (pair ? [[name, compact(pair.actual), compact(pair.expected)]] : []))}
      />
      <dl>
        <dt>Number of tilings</dt>
        <dd translate={logTilings === undefined ? 'yes' : 'no'}>{count}</dd>
        <dt translate="no">log Z</dt>
        <dd translate="no">{Number(logZ.toPrecision(9))}</dd>
        <dt>Chance of this one</dt>
        <dd translate="no">{fromLog(logProbability)}</dd>
      </dl>
      {displayed.levels ? (
        <Table heads={['Level', 'Particles', 'Partition']} rows={displayed.levels.map(levelRow)} />
      ) : (
        <p className="hint">Up to 12 levels, their particles and partitions are listed here.</p>
      )}
    </>
  );
}
