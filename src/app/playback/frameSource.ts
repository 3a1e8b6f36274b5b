import { Feed, type Frame, type FrameRequest } from './feed.ts';

/** Gives each request its frame, from workers of its own. */
export function frameSource(signal: AbortSignal): { frameFor(request: FrameRequest): Promise<Frame>; stop(): void } {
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
