import { statisticsView } from '../../../picture/views/statistics/view.ts';
import { onDemand } from '../../controls/onDemand.tsx';
import { reportTap } from '../../state/interfaceActions.ts';
import { showNotice } from '../../state/messageActions.ts';
import { type Pointer, useApp } from '../../state/store.ts';
import type { ViewPlugin } from '../plugin.ts';
import { liveChartOf } from './store.ts';

function measureAt(pointer: Pointer | undefined): void {
  if (useApp.getState().settings.views.includes('statistics')) reportTap(pointer);
  else showNotice(`Switch the statistics view on first, with the key ${statisticsView.key}.`);
}

export const statisticsPlugin: ViewPlugin = {
  Footer: onDemand(async () => (await import('./SamplingProgress.tsx')).SamplingProgress),
  Fields: onDemand(async () => (await import('./StatisticsFields.tsx')).StatisticsFields),
  Exports: onDemand(async () => (await import('./ChartExports.tsx')).ChartExports),
  // A preset's sentence says more than the chart's title.
  sentence: (state) => (state.preset ? undefined : liveChartOf(state)?.title),
  shortcuts: [{ key: 't', description: 'Take statistics in the middle of that pane', run: measureAt }],
  start: async (signal) => (await import('./chartController.ts')).chartController.start(signal),
  thumbnailData: async (run, signal) => (await import('./thumbnailChart.ts')).thumbnailChart(run, signal),
};
