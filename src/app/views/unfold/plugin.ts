import { onDemand } from '../../controls/onDemand.tsx';
import { toggleView } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';
import type { ViewPlugin } from '../plugin.ts';

export const unfoldPlugin: ViewPlugin = {
  Footer: onDemand(async () => (await import('./UnfoldSlider.tsx')).UnfoldSlider),
  sentence: ({ displayed }) => displayed?.legends.unfold?.note,
  shortcuts: [
    {
      key: 'u',
      description: 'Unfold the tiles into particles, or pause the unfolding',
      run() {
        if (!useApp.getState().settings.views.includes('unfold')) toggleView('unfold');
        // If the code cannot be loaded, the view says so.
        import('./store.ts').then(
          ({ toggleUnfolding }) => toggleUnfolding(),
          () => {},
        );
      },
    },
  ],
  start: async (signal) => (await import('./store.ts')).followUnfolding(signal),
};
