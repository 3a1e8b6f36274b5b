/** Gets frames from the workers. A frame is shown only once all its parts, for one and the same step, have arrived. */
import { Layout } from '../model/layout.ts';
import { Shuffle } from '../model/shuffle.ts';
import type { State } from '../model/state.ts';
import { modelOf, parametersOf, runKey, type Settings } from '../settings/schema.ts';
import type { Chances } from '../theory/chances.ts';
import { chanceClient, sampleClient } from '../worker/client.ts';
import { chancesIn, type Snapshot, sampleIn } from '../worker/packing.ts';
import type { Progress, SampleAnswer } from '../worker/protocol.ts';

export interface Wish {
  readonly settings: Settings;
  readonly step: number;
  readonly withNext: boolean;
  readonly withReadout: boolean;
  /** A frame waits for chances that are `needed`; those that are `welcome` join it later. */
  readonly chances: 'needed' | 'welcome' | 'none';
}

interface Delivery {
  readonly wish: Wish;
  readonly buffers: ArrayBuffer[];
}

interface SampleDelivery extends Delivery, SampleAnswer {
  readonly sample: Snapshot<State>;
  readonly shuffle?: Shuffle;
}

interface ChanceDelivery extends Delivery {
  readonly chances: Snapshot<Chances>;
}

export interface Frame extends SampleDelivery {
  readonly exact?: ChanceDelivery;
}

export interface FeedListener {
  arrived(): void;
  progress(task: 'sample' | 'chances', progress: Progress): void;
  failure(message: string): void;
}

const hasSample = (had: Wish | undefined, wish: Wish): boolean =>
  had?.step === wish.step &&
  runKey(had.settings) === runKey(wish.settings) &&
  (had.withNext || !wish.withNext) &&
  (had.withReadout || !wish.withReadout);

const hasChances = (had: Wish | undefined, wish: Wish): boolean =>
  had?.step === wish.step && runKey({ ...had.settings, seed: '' }) === runKey({ ...wish.settings, seed: '' });

export class Feed {
  frame: Frame | undefined;
  private onScreen: Frame | undefined;
  private wish: Wish | undefined;
  private sample: SampleDelivery | undefined;
  private exact: ChanceDelivery | undefined;
  private asked: { sample?: Wish; chances?: Wish } = {};
  private readonly kept = new WeakSet<ArrayBuffer[]>();
  private readonly samples;
  private readonly chances;

  constructor(private readonly listener: FeedListener) {
    const failure = (message: string): void => {
      this.stop();
      listener.failure(message);
    };
    this.samples = sampleClient({ failure, progress: (progress) => listener.progress('sample', progress) });
    this.chances = chanceClient({
      failure,
      progress: (progress) =>
        this.wish?.chances === 'needed' && !this.asked.sample && listener.progress('chances', progress),
    });
  }

  /** Whether the frame is the one that was last wished for. */
  get settled(): boolean {
    const { frame, wish } = this;
    return Boolean(wish && hasSample(frame?.wish, wish) && (wish.chances !== 'needed' || frame?.exact));
  }

  want(wish: Wish): void {
    this.wish = wish;
    // Going back to what is on the screen needs no work.
    if (hasSample(this.frame?.wish, wish)) this.sample = this.frame;
    if (hasChances(this.frame?.exact?.wish, wish)) this.exact = this.frame?.exact;
    if (hasSample(this.sample?.wish, wish)) {
      this.samples.cancel();
      this.asked.sample = undefined;
    } else if (!hasSample(this.asked.sample, wish)) this.askSample(wish);
    if (wish.chances === 'none' || hasChances(this.exact?.wish, wish)) {
      this.chances.cancel();
      this.asked.chances = undefined;
    } else if (!hasChances(this.asked.chances, wish)) this.askChances(wish);
    this.publish();
  }

  /** Says that the newest frame is on the screen, so that the buffers of the one before it can be filled again. */
  drawn(frame: Frame): void {
    const old = this.onScreen;
    this.onScreen = frame;
    const isFree = (buffers: ArrayBuffer[]): boolean =>
      !this.kept.has(buffers) &&
      ![frame, frame.exact, this.sample, this.exact].some((held) => held?.buffers === buffers);
    if (old && isFree(old.buffers)) this.samples.recycle(old.buffers);
    if (old?.exact && isFree(old.exact.buffers)) this.chances.recycle(old.exact.buffers);
  }

  /** Makes sure that a frame's memory is never given back to be filled again. */
  keep(frame: Frame): void {
    this.kept.add(frame.buffers);
    if (frame.exact) this.kept.add(frame.exact.buffers);
  }

  /** Ends the workers. The next wish starts new ones. */
  stop(): void {
    this.samples.terminate();
    this.chances.terminate();
    this.asked = {};
  }

  private askSample(wish: Wish): void {
    const { settings, step, withNext, withReadout } = wish;
    this.asked.sample = wish;
    this.samples.ask(
      { parameters: parametersOf(settings), seed: settings.seed, step, withNext, withReadout },
      (answer) => {
        const [sample, next] = answer.buffers.map((buffer, later) =>
          sampleIn(buffer, new Layout(modelOf(settings), step + later)),
        );
        if (this.asked.sample === wish) this.asked.sample = undefined;
        this.sample = { ...answer, wish, sample, shuffle: next && new Shuffle(sample.field, next.field) };
        this.publish();
      },
    );
  }

  private askChances(wish: Wish): void {
    const { settings, step } = wish;
    this.asked.chances = wish;
    this.chances.ask({ parameters: parametersOf(settings), step }, ({ buffers }) => {
      if (this.asked.chances === wish) this.asked.chances = undefined;
      this.exact = { wish, buffers, chances: chancesIn(buffers[0], new Layout(modelOf(settings), step)) };
      this.publish();
    });
  }

  private publish(): void {
    const { sample, frame: old } = this;
    const exact = sample && hasChances(this.exact?.wish, sample.wish) ? this.exact : undefined;
    const unchanged = old?.buffers === sample?.buffers && (old?.exact === exact || !exact);
    if (!sample || unchanged || (old && !exact && this.wish?.chances === 'needed')) return;
    this.frame = { ...sample, exact };
    this.listener.arrived();
  }
}
