import type { ReactNode } from 'react';
import { chartIn, isEmptyChart } from '../../../picture/views/statistics/chart.ts';
import { commandFor } from '../../../picture/views/statistics/commandLine.ts';
import { CHART_PENDING } from '../../../picture/views/statistics/view.ts';
import { SaveRow } from '../../controls/SaveRow.tsx';
import { namedFile } from '../../export/exports.ts';
import { useApp } from '../../state/store.ts';
import type { ExportsProps, FileWriter } from '../plugin.ts';
import { chartCsv } from './chartCsv.ts';
import { isChartReady, liveChartOf } from './store.ts';

const writeChartCsv: FileWriter = async (source) => {
  const data = source.runState.viewData?.statistics;
  const chart = chartIn(data);
  if (!chart || !isChartReady(useApp.getState())) throw new Error(CHART_PENDING);
  if (isEmptyChart(chart)) throw new Error(chart.remark);
  return namedFile(source, new Blob([chartCsv(chart)], { type: 'text/csv' }), 'csv', data?.fileLabel);
};

/** Lines break only between flags. A click or the focus selects the whole command. */
function Command({ command }: { command: string }): ReactNode {
  return (
    // biome-ignore lint/a11y/useSemanticElements: a textarea would break a flag after its hyphens
    <div
      key={command}
      className="text-to-copy command"
      role="textbox"
      aria-label="Command"
      aria-readonly
      tabIndex={0}
      translate="no"
      onFocus={({ currentTarget }) => getSelection()?.selectAllChildren(currentTarget)}
    >
      {command.split(/(?<= )(?="?--)/).map((flag, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the flags of one command never change
        <span key={index}>{flag}</span>
      ))}
    </div>
  );
}

/** The chart's numbers, and the command that measures its samples. */
export function ChartExports({ save }: ExportsProps): ReactNode {
  const chart = useApp(liveChartOf);
  const settings = useApp((state) => state.settings);
  const isReady = useApp(isChartReady);
  if (!chart) return null;
  const offer = isReady && commandFor(settings, chart);
  return (
    <>
      <SaveRow label="Save chart as CSV" onSave={() => save(writeChartCsv)}>
        The chart’s points and figures, with their errors and the prediction.
      </SaveRow>
      {offer && 'unsafeSetting' in offer && (
        <p className="hint">
          {`No command is offered for this chart, because a shell could run part of the ${offer.unsafeSetting} as code. Use letters and digits there.`}
        </p>
      )}
      {offer && 'command' in offer && (
        <div className="stacked">
          <span>{`This command writes ${settings.chart === 'covariance' ? 'the height at its site' : 'what it measures'}, sample by sample`}</span>
          <Command command={offer.command} />
        </div>
      )}
    </>
  );
}
