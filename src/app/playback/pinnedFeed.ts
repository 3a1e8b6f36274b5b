import type { Pin } from '../../config/settings/arrangement.ts';
import { Feed, type FeedListener, type Frame, type FrameRequest, hasSample } from './feed.ts';

/** Supplies the pinned picture's frames. Unless that picture follows the clock, its workers end once it is complete. */
export class PinnedFeed {
  private feed: Feed | undefined;
  private pin: Pin | undefined;

  constructor(private readonly listener: FeedListener) {}

  get frame(): Frame | undefined {
    return this.feed?.frame;
  }

  get settled(): boolean {
    return this.feed?.settled ?? true;
  }

  /** A picture that the live feed has is not sampled again. */
  want(pin: Pin | undefined, request: FrameRequest | undefined, live: Feed): void {
    const isClockSwitched = pin?.settings === this.pin?.settings && pin?.followsClock !== this.pin?.followsClock;
    if (pin !== this.pin && !isClockSwitched) {
      this.feed?.stop();
      this.feed = pin && new Feed({ ...this.listener, arrived: () => this.arrived() });
    }
    this.pin = pin;
    if (!this.feed || !request) return;
    if (!this.feed.frame && live.frame && hasSample(live.frame.request, request)) {
      for (const feed of [live, this.feed]) feed.keep(live.frame);
      this.feed.frame = live.frame;
    }
    this.feed.want(request);
    this.restIfComplete();
  }

  drawn(frame: Frame | undefined): void {
    if (frame) this.feed?.drawn(frame);
  }

  keep(frame: Frame | undefined): void {
    if (frame) this.feed?.keep(frame);
  }

  private restIfComplete(): void {
    if (this.feed?.isIdle && !this.pin?.followsClock) this.feed.stop();
  }

  private arrived(): void {
    this.restIfComplete();
    this.listener.arrived();
  }
}
