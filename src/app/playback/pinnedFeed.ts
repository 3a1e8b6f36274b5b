/** Supplies the pinned picture's frame. The workers for that frame end as soon as it is complete. */
import type { RunAtStep } from '../../config/settings/arrangement.ts';
import { Feed, type FeedListener, type Frame, type FrameRequest, hasSample } from './feed.ts';

export class PinnedFeed {
  private feed: Feed | undefined;
  private pin: RunAtStep | undefined;

  constructor(private readonly listener: FeedListener) {}

  get frame(): Frame | undefined {
    return this.feed?.frame;
  }

  get settled(): boolean {
    return this.feed?.settled ?? true;
  }

  /** A picture that the live feed has is not sampled again. */
  want(pin: RunAtStep | undefined, request: FrameRequest | undefined, live: Feed): void {
    if (pin !== this.pin) {
      this.feed?.stop();
      this.feed = pin && new Feed({ ...this.listener, arrived: () => this.arrived() });
      this.pin = pin;
    }
    if (!this.feed || !request) return;
    if (!this.feed.frame && live.frame && hasSample(live.frame.request, request)) {
      live.keep(live.frame);
      this.feed.frame = live.frame;
    }
    this.feed.want(request);
  }

  private arrived(): void {
    if (this.feed?.isIdle) this.feed.stop();
    this.listener.arrived();
  }
}
