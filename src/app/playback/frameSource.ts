import type { RunAtStep } from '../../config/settings/arrangement.ts';
import { lastStepOf, type Settings } from '../../config/settings/schema.ts';
import type { ViewName } from '../../config/views/registry.ts';
import { isNeeded } from '../../picture/views/registry.ts';
import { Feed, type Frame, type FrameRequest } from './feed.ts';

export interface FrameSource {
  frameFor(request: FrameRequest): Promise<Frame>;
  stop(): void;
}

/** What some views need in order to draw a run. `settings` say how the run is shown. */
export const requestForViews = (
  run: RunAtStep,
  views: readonly ViewName[],
  settings: Settings,
  isInSlowMotion: boolean,
): FrameRequest => ({
  ...run,
  withNext: (isInSlowMotion || isNeeded('nextStep', settings, views)) && run.step < lastStepOf(run.settings),
  withSecond: isNeeded('secondSample', settings, views),
  withReadout: false,
  probabilities: isNeeded('probabilities', settings, views) ? 'needed' : 'none',
  curves: settings.overlays.includes('curve') ? 'needed' : 'none',
});

/** Gives each request its frame, from workers of its own. */
export function frameSource(signal: AbortSignal): FrameSource {
  let waiting = { check() {}, reject(_reason: unknown) {} };
  const feed = new Feed({
    arrived: () => waiting.check(),
    progress() {},
    failure: (message) => waiting.reject(new Error(`The computation stopped: ${message}.`)),
    infeasible: (message) => waiting.reject(new Error(message)),
  });
  signal.addEventListener('abort', () => waiting.reject(signal.reason));
  return {
    frameFor: (request) =>
      new Promise((resolve, reject) => {
        signal.throwIfAborted();
        waiting = {
          check: () => {
            if (!feed.settled || !feed.frame) return;
            feed.drawn(feed.frame);
            resolve(feed.frame);
          },
          reject,
        };
        feed.want(request);
        waiting.check();
      }),
    stop: () => feed.stop(),
  };
}
