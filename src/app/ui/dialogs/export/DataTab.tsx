import type { ReactNode } from 'react';
import { PLAIN_FINISH } from '../../../../formats/figure/compose.ts';
import { VIEWS } from '../../../../picture/views/registry.ts';
import { commandFor } from '../../../../picture/views/statistics/commandLine.ts';
import { TextToCopy } from '../../../controls/TextToCopy.tsx';
import { exportChartData, exportData, exportStl } from '../../../export/exports.ts';
import { takeStill } from '../../../export/still.ts';
import { isChartReady, useApp } from '../../../state/store.ts';
import { openChosenFile } from '../../useFileDrop.ts';
import { type Runner, saving } from './useJob.tsx';

const CONTENTS = [
  ['sample', 'Save JSON', 'The settings, particles and tiles. Interlace opens it again.'],
  ['tiles', 'Save tiles as CSV', 'One row for each tile.'],
  ['particles', 'Save particles as CSV', 'One row for each particle of each level.'],
] as const;

function ChartData({ run }: Pick<Runner, 'run'>): ReactNode {
  const chart = useApp(({ surveys }) => surveys?.live?.chart);
  const settings = useApp((state) => state.settings);
  const isReady = useApp(isChartReady);
  if (!chart) return null;
  const offer = isReady && commandFor(settings, chart);
  const save = (): void => run(saving(() => exportChartData(takeStill({ ...PLAIN_FINISH, panes: 'all' }))));
  return (
    <>
      <div className="row">
        <span>The chart’s points and figures, with their errors and the prediction.</span>
        <button type="button" className="outlined" onClick={save}>
          Save chart as CSV
        </button>
      </div>
      {offer && 'unsafeSetting' in offer && (
        <p className="hint">
          {`No command is offered for this chart, because a shell could run part of the ${offer.unsafeSetting} as code. Use letters and digits there.`}
        </p>
      )}
      {offer && 'command' in offer && (
        <div className="stacked">
          <span>{`This command writes ${settings.chart === 'covariance' ? 'the height at its site' : 'what it measures'}, sample by sample`}</span>
          <TextToCopy label="Command" text={offer.command} />
        </div>
      )}
    </>
  );
}

function SurfaceData({ run }: Pick<Runner, 'run'>): ReactNode {
  const hasSurface = useApp(({ settings }) => settings.views.some((view) => VIEWS[view].isSolid));
  const save = (): void => run(saving((job) => exportStl(takeStill({ ...PLAIN_FINISH, panes: 'all' }), job)));
  return (
    hasSurface && (
      <div className="row">
        <span>The whole surface as a closed mesh, 10 cm across, for a 3D printer.</span>
        <button type="button" className="outlined" onClick={save}>
          Save STL
        </button>
      </div>
    )
  );
}

export function DataTab({ run }: Runner): ReactNode {
  const save = (content: (typeof CONTENTS)[number][0]): void =>
    run(saving((job) => exportData(takeStill({ ...PLAIN_FINISH, panes: 'all' }), content, job)));
  return (
    <>
      <ChartData run={run} />
      <SurfaceData run={run} />
      {CONTENTS.map(([content, label, hint]) => (
        <div key={content} className="row">
          <span>{hint}</span>
          <button type="button" className="outlined" onClick={() => save(content)}>
            {label}
          </button>
        </div>
      ))}
      <label className="stacked export-foot">
        <span>Open a saved JSON or figure, or a table of weights (or drop it on the page)</span>
        <input
          type="file"
          accept=".json,.png,.svg,.pdf,.tex,.xlsx,.npy,.csv,.tsv,.txt,.dat"
          onChange={openChosenFile}
        />
      </label>
    </>
  );
}
