import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Settings } from '../../../config/settings/schema.ts';
import { fileName } from '../../../formats/data/fileName.ts';
import { type Chart, chartIn, isEmptyChart } from '../../../picture/views/statistics/chart.ts';
import { commandFor } from '../../../picture/views/statistics/commandLine.ts';
import { Command } from '../../controls/Command.tsx';
import { SaveRow } from '../../controls/SaveRow.tsx';
import { namedFile } from '../../export/exports.ts';
import { exportWeights } from '../../export/weights.ts';
import { useApp } from '../../state/store.ts';
import type { ExportsProps, FileWriter } from '../plugin.ts';
import { chartCsv } from './chartCsv.ts';
import { chartedRuns } from './chartedRuns.ts';
import { CHART_PENDING, isChartReady, liveChartOf } from './store.ts';

const writeChartCsv: FileWriter = async (source) => {
  const state = useApp.getState();
  const result = state.viewResults.statistics;
  const [live, pinned] = [result?.live, result?.pinned].map(chartIn);
  if (!live || !isChartReady(state)) throw new Error(CHART_PENDING);
  if (isEmptyChart(live) && (!pinned || isEmptyChart(pinned))) throw new Error(live.remark);
  const label = `${result?.live?.fileLabel}${pinned ? '-compared' : ''}`;
  return namedFile(source, new Blob([chartCsv(live, pinned)], { type: 'text/csv' }), 'csv', label);
};

interface OfferProps extends ExportsProps {
  settings: Settings;
  chart: Chart;
  /** Undefined outside a comparison. */
  side?: 'pinned' | 'live';
}

/** The command that measures one chart's samples, and the table that the command reads, if it reads one. */
function OfferedCommand({ settings, chart, side, save }: OfferProps): ReactNode {
  const weightsFile = fileName(settings, settings.size, 'weights', 'csv');
  const offer = commandFor(settings, chart, weightsFile);
  if (!offer) return null;
  const chartName = side ? `the ${side} chart` : 'this chart';
  if ('unsafeSetting' in offer) {
    return (
      <p className="hint">
        {`No command is offered for ${chartName}, because a shell could run part of the ${offer.unsafeSetting} as code. Use letters and digits there.`}
      </p>
    );
  }
  const measured =
    settings.chart === 'covariance' ? `the height at the site of ${chartName}` : `what ${chartName} measures`;
  const writeWeights: FileWriter = async (_, job) => ({ ...(await exportWeights(settings, job)), name: weightsFile });
  return (
    <>
      <div className="stacked">
        <span>{`This command writes ${measured}, sample by sample`}</span>
        <Command command={offer.command} />
      </div>
      {offer.readsWeightsFile && (
        <SaveRow label={`Save ${side ?? 'the'} weights as CSV`} onSave={() => save(writeWeights)}>
          The command reads this file. Run the command in the file’s folder.
        </SaveRow>
      )}
    </>
  );
}

/** The charts' numbers, and the commands that measure their samples. */
export function ChartExports({ save }: ExportsProps): ReactNode {
  const liveChart = useApp(liveChartOf);
  const pinnedChart = useApp((state) => chartIn(state.viewResults.statistics?.pinned));
  const runs = useApp(useShallow(({ settings, playhead, playing, pin }) => ({ settings, playhead, playing, pin })));
  const isReady = useApp(isChartReady);
  if (!liveChart) return null;
  const [live, pinned] = chartedRuns(runs);
  return (
    <>
      <SaveRow label="Save chart as CSV" onSave={() => save(writeChartCsv)}>
        {`${pinned ? 'Both charts’' : 'The chart’s'} points and figures, with their errors and the prediction.`}
      </SaveRow>
      {isReady && pinned && pinnedChart && (
        <OfferedCommand settings={pinned.settings} chart={pinnedChart} side="pinned" save={save} />
      )}
      {isReady && <OfferedCommand settings={live.settings} chart={liveChart} side={pinned && 'live'} save={save} />}
    </>
  );
}
