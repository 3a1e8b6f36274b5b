/**
 * Gets frames from the workers. A frame holds a step's snapshot, and perhaps the next state, a second sample, the exact
 * probabilities and the curves that had to be solved for. It is shown only once all the parts that it needs have
 * arrived, so all panes show the same step.
 *
 * A snapshot is one transferred buffer, which goes back to the worker for reuse once a newer frame is on the screen. So
 * a component must never read a snapshot while it renders. The export dialog reads one in an effect, and keeps it with
 * `display.hold()`.
 */

import {
  chosenCoinsOf,
  lawKey,
  modelOf,
  modelSettingsOf,
  runKey,
  type Settings,
} from '../../config/settings/schema.ts';
import { Layout } from '../../math/engine/layout.ts';
import type { State } from '../../math/engine/state.ts';
import type { SolvedCurves } from '../../math/engine/theory.ts';
import { curveProblemOf } from '../../math/theory/arcticCurve.ts';
import type { Probabilities } from '../../math/theory/probabilities.ts';
import type { Transition } from '../../picture/dynamics/presentation.ts';
import { transitionOf } from '../../picture/dynamics/registry.ts';
import { probabilityClient, sampleClient } from '../workers/client.ts';
import { probabilitiesIn, type Snapshot, sampleIn } from '../workers/packing.ts';
import type { Progress, SampleResponse } from '../workers/protocol.ts';
import { CurveFeed } from './curveFeed.ts';

export interface FrameRequest {
  readonly settings: Settings;
  readonly step: number;
  readonly withNext: boolean;
  readonly withSecond: boolean;
  readonly withReadout: boolean;
  /**
   * A frame waits for probabilities that are `needed`. Probabilities that are `welcome` join the frame when they
   * arrive.
   */
  readonly probabilities: 'needed' | 'welcome' | 'none';
  /** No frame waits for curves. But until `needed` ones have joined it, the feed is not settled. */
  readonly curves: 'needed' | 'welcome' | 'none';
}

interface Delivery {
  readonly request: FrameRequest;
  readonly buffers: ArrayBuffer[];
}

interface SampleDelivery extends Delivery, SampleResponse {
  readonly sample: Snapshot<State>;
  readonly transition?: Transition;
  readonly second?: State;
}

interface ProbabilityDelivery extends Delivery {
  readonly probabilities: Snapshot<Probabilities>;
}

export interface Frame extends SampleDelivery {
  readonly exact?: ProbabilityDelivery;
  readonly curves?: SolvedCurves;
  /** Whether the sample's own curves have not been solved for yet. `curves` may then be a stand-in. */
  readonly lacksCurves: boolean;
}

export interface FeedListener {
  arrived(): void;
  progress(task: 'sample' | 'probabilities', progress: Progress): void;
  failure(message: string): void;
  /** These settings have no sample. */
  infeasible(message: string): void;
}

export const hasSample = (had: FrameRequest | undefined, request: FrameRequest): boolean =>
  had?.step === request.step &&
  runKey(had.settings) === runKey(request.settings) &&
  (had.withNext || !request.withNext) &&
  (had.withSecond || !request.withSecond) &&
  (had.withReadout || !request.withReadout);

const hasProbabilities = (had: FrameRequest | undefined, request: FrameRequest): boolean =>
  had?.step === request.step && lawKey(had.settings) === lawKey(request.settings);

export class Feed {
  frame: Frame | undefined;
  private onScreen: Frame | undefined;
  private request: FrameRequest | undefined;
  private sample: SampleDelivery | undefined;
  private exact: ProbabilityDelivery | undefined;
  private asked: { sample?: FrameRequest; probabilities?: FrameRequest } = {};
  private readonly kept = new WeakSet<ArrayBuffer[]>();
  private readonly sampleWorker;
  private readonly probabilityWorker;
  private readonly curveFeed;

  constructor(private readonly listener: FeedListener) {
    const failure = (message: string): void => {
      this.stop();
      listener.failure(message);
    };
    this.sampleWorker = sampleClient({
      failure,
      progress: (progress) => listener.progress('sample', progress),
      infeasible: (message) => {
        this.probabilityWorker.cancel();
        this.asked = {};
        listener.infeasible(message);
      },
    });
    this.curveFeed = new CurveFeed({ failure, arrived: () => this.publish() });
    this.probabilityWorker = probabilityClient({
      failure,
      progress: (progress) => {
        const areAllThatIsMissing = this.request?.probabilities === 'needed' && !this.asked.sample;
        if (areAllThatIsMissing) listener.progress('probabilities', progress);
      },
    });
  }

  /** Whether the frame is the one that was asked for last. */
  get settled(): boolean {
    const { frame, request } = this;
    if (!frame || !request) return false;
    const lacksProbabilities = request.probabilities === 'needed' && !frame.exact;
    const lacksCurves = request.curves === 'needed' && frame.lacksCurves;
    return hasSample(frame.request, request) && !lacksProbabilities && !lacksCurves;
  }

  get isIdle(): boolean {
    return !this.asked.sample && !this.asked.probabilities && this.curveFeed.isIdle;
  }

  want(request: FrameRequest): void {
    this.request = request;
    // Going back to what is on the screen needs no work.
    if (hasSample(this.frame?.request, request)) this.sample = this.frame;
    if (hasProbabilities(this.frame?.exact?.request, request)) this.exact = this.frame?.exact;
    if (hasSample(this.sample?.request, request)) {
      this.sampleWorker.cancel();
      this.asked.sample = undefined;
    } else if (!hasSample(this.asked.sample, request)) this.askSample(request);
    if (request.probabilities === 'none' || hasProbabilities(this.exact?.request, request)) {
      this.probabilityWorker.cancel();
      this.asked.probabilities = undefined;
    } else if (!hasProbabilities(this.asked.probabilities, request)) this.askProbabilities(request);
    this.curveFeed.want(
      request.curves === 'none' ? undefined : curveProblemOf(modelOf(request.settings), request.step),
    );
    this.publish();
  }

  /** Records that a frame is on the screen, so that the buffers of the frame before it can be reused. */
  drawn(frame: Frame): void {
    const old = this.onScreen;
    this.onScreen = frame;
    const isFree = (buffers: ArrayBuffer[]): boolean =>
      !this.kept.has(buffers) &&
      ![frame, frame.exact, this.sample, this.exact].some((held) => held?.buffers === buffers);
    if (old && isFree(old.buffers)) this.sampleWorker.recycle(old.buffers);
    if (old?.exact && isFree(old.exact.buffers)) this.probabilityWorker.recycle(old.exact.buffers);
  }

  /** Excludes a frame's buffers from recycling. */
  keep(frame: Frame): void {
    this.kept.add(frame.buffers);
    if (frame.exact) this.kept.add(frame.exact.buffers);
  }

  /** Ends the workers. The next request starts new ones. */
  stop(): void {
    this.sampleWorker.terminate();
    this.probabilityWorker.terminate();
    this.curveFeed.stop();
    this.asked = {};
  }

  private askSample(request: FrameRequest): void {
    const { settings, step, withNext, withSecond, withReadout } = request;
    this.asked.sample = request;
    this.sampleWorker.ask(
      {
        modelSettings: modelSettingsOf(settings),
        seed: settings.seed,
        coins: chosenCoinsOf(settings),
        step,
        withNext,
        withSecond,
        withReadout,
      },
      (response) => {
        const { buffers } = response;
        const snapshotAt = (index: number, at: number): Snapshot<State> =>
          sampleIn(buffers[index], new Layout(modelOf(settings), at));
        const sample = snapshotAt(0, step);
        const next = withNext ? snapshotAt(1, step + 1) : undefined;
        if (this.asked.sample === request) this.asked.sample = undefined;
        this.sample = {
          ...response,
          request,
          sample,
          second: withSecond ? snapshotAt(buffers.length - 1, step).field : undefined,
          transition: next && transitionOf(sample.field, next.field, settings, response.faceChances),
        };
        this.publish();
      },
    );
  }

  private askProbabilities(request: FrameRequest): void {
    const { settings, step } = request;
    this.asked.probabilities = request;
    this.probabilityWorker.ask({ modelSettings: modelSettingsOf(settings), step }, ({ buffers }) => {
      if (this.asked.probabilities === request) this.asked.probabilities = undefined;
      this.exact = {
        request,
        buffers,
        probabilities: probabilitiesIn(buffers[0], new Layout(modelOf(settings), step)),
      };
      this.publish();
    });
  }

  private curvesFor({ settings, step }: FrameRequest): Pick<Frame, 'curves' | 'lacksCurves'> {
    const curveProblem = curveProblemOf(modelOf(settings), step);
    if (!curveProblem) return { curves: undefined, lacksCurves: false };
    const own = this.curveFeed.curvesOf(curveProblem);
    return { curves: own ?? this.curveFeed.standInFor(curveProblem), lacksCurves: !own };
  }

  /** Makes a frame of the newest sample and what goes with it, if any part is new and no needed part is missing. */
  private publish(): void {
    const { sample, frame: old } = this;
    if (!sample) return;
    const exact = hasProbabilities(this.exact?.request, sample.request) ? this.exact : undefined;
    const hasNewSample = sample.buffers !== old?.buffers;
    const hasNewProbabilities = exact !== undefined && exact !== old?.exact;
    const { curves, lacksCurves } = this.curvesFor(sample.request);
    const hasNewCurves = curves !== old?.curves || lacksCurves !== old?.lacksCurves;
    const lacksProbabilities = !exact && this.request?.probabilities === 'needed';
    // The very first frame does not wait: some picture is better than none.
    const mustWait = lacksProbabilities && old !== undefined;
    if (mustWait || !(hasNewSample || hasNewProbabilities || hasNewCurves)) return;
    this.frame = { ...sample, exact, curves, lacksCurves };
    this.listener.arrived();
  }
}
