import { type ReactNode, useEffect, useState } from 'react';
import { Choice } from '../../../controls/Choice.tsx';
import { NO_SAMPLE } from '../../../export/exportSource.ts';
import { hasNoSample, isSampleAwaited, useApp } from '../../../state/store.ts';
import { pause } from '../../../state/timeActions.ts';
import { DataTab } from './DataTab.tsx';
import { FigureTab } from './FigureTab.tsx';
import { useJob } from './useJob.tsx';
import { VideoTab } from './VideoTab.tsx';

const TABS = { figure: FigureTab, video: VideoTab, data: DataTab };
const TAB_NAMES = [
  ['figure', 'Figure'],
  ['video', 'Video'],
  ['data', 'Save or open data'],
] as const;

export function Export(): ReactNode {
  const [tab, setTab] = useState<keyof typeof TABS>('figure');
  const runner = useJob();
  // The picture that is saved is the one that was showing when the dialog opened.
  useEffect(pause, []);
  const lacksSample = useApp(hasNoSample);
  const isAwaited = useApp(isSampleAwaited);
  const done = useApp((state) => state.progress?.done);
  const Tab = TABS[tab];
  return (
    <div className="group">
      <Choice label="What to export" value={tab} options={TAB_NAMES} onChange={setTab} bare />
      {lacksSample && (
        <p className="hint wrong" role="alert">
          {NO_SAMPLE}
        </p>
      )}
      {isAwaited && !lacksSample && (
        <label className="row">
          <span>Sampling. Saving waits for the new sample.</span>
          <progress value={done} />
        </label>
      )}
      {(!lacksSample || tab === 'data') && <Tab {...runner} />}
      {runner.report}
    </div>
  );
}
