/** The first visit: the run that the bare address starts ends by showing the arctic circle. */
import { lastStepOf } from '../../config/settings/schema.ts';
import { useApp } from './store.ts';

export const startWelcome = (): void => useApp.setState({ welcome: 'growing' });

const showCircle = (): void =>
  useApp.setState(({ settings }) => ({ welcome: 'circle', settings: { ...settings, overlays: ['curve'] } }));

export function followWelcome(): void {
  useApp.subscribe(({ welcome, displayed, settings }) => {
    if (welcome === 'growing' && displayed?.settings === settings && displayed.playhead.step === lastStepOf(settings))
      showCircle();
  });
}
