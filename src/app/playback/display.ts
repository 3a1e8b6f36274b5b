/**
 * The loop from the store, through the workers, to the painter. It sleeps whenever nothing changes.
 *
 * It asks for one step at a time, and advances the clock only when that step has been drawn. So the run never gets
 * ahead of the screen, and a hidden tab does no work. A pinned picture has a feed of its own; if that picture follows
 * the clock, the clock waits for both feeds.
 */

import { causeOf } from '../../common/errors.ts';
import { pinnedRunAt } from '../../config/settings/arrangement.ts';
import { lawKey, type Playhead } from '../../config/settings/schema.ts';
import type { ViewName } from '../../config/views/registry.ts';
import type { Gesture } from '../../picture/scene/camera.ts';
import { camerasAfter, ownCameras } from '../../picture/views/cameras.ts';
import { VIEWS } from '../../picture/views/registry.ts';
import type { Painter } from '../render/painter.ts';
import { setAngles, setCameras, setLinkedCameras } from '../state/arrangementActions.ts';
import {
  clearInfeasible,
  dropInfeasiblePin,
  markDisplayedIncomplete,
  reportDisplayed,
  reportInfeasible,
  reportProgress,
  setCanvasLimits,
} from '../state/displayActions.ts';
import { reportFault } from '../state/messageActions.ts';
import { type AppState, hasNoSample, isSamePane, type PaneId, useApp } from '../state/store.ts';
import { advanceClock } from '../state/timeActions.ts';
import { MAX_TICK_SECONDS, playheadAfterGliding, playheadAfterPlaying } from './clock.ts';
import { displayedOf } from './displayed.ts';
import { type DrawnFrame, drawnFrameOf, paneIdOf, type StyledRuns, viewportsOf } from './drawnFrame.ts';
import { Feed, type FeedListener, type Frame } from './feed.ts';
import { frameRequestOf, pinnedRequestOf } from './frameRequest.ts';
import { InteractionDetector } from './interactionDetector.ts';
import { PinnedFeed } from './pinnedFeed.ts';
import { RepaintTracker } from './repaintTracker.ts';

const PROGRESS_AFTER_MS = 200;
const MIN_SAMPLE_GAP_MS = 60;

const INPUTS = [
  'settings',
  'playhead',
  'playing',
  'goal',
  'pin',
  'cameras',
  'angles',
  'isLinked',
  'pointer',
  'canvasLayout',
  'theme',
  'readoutOpen',
  'fault',
  'isValueMissing',
  'viewResults',
] as const;

class Display {
  painter: Painter | undefined;
  private drawn: DrawnFrame | undefined;
  private readonly repaintTracker = new RepaintTracker();
  private animationFrame = 0;
  private tickedAt: number | undefined;
  private waitingSince = 0;
  private readonly interaction = new InteractionDetector(() => this.wake());
  private readonly listener: FeedListener = {
    arrived: () => {
      this.waitingSince = performance.now();
      performance.clearMarks('interlace:snapshot');
      performance.mark('interlace:snapshot');
      this.wake();
    },
    progress: (task, progress) => {
      if (performance.now() - this.waitingSince > PROGRESS_AFTER_MS) reportProgress({ ...progress, task });
    },
    failure: (message) => reportFault({ part: 'worker', message }),
    infeasible: reportInfeasible,
  };
  private readonly feed = new Feed(this.listener);
  private readonly pinnedFeed = new PinnedFeed({ ...this.listener, infeasible: dropInfeasiblePin });

  start(): void {
    useApp.subscribe((state, old) => {
      if (INPUTS.every((name) => state[name] === old[name])) return;
      this.interaction.observe(state, old);
      if (state.infeasibleReason && lawKey(state.settings) !== lawKey(old.settings)) clearInfeasible();
      this.follow();
    });
    this.follow();
  }

  attach(painter: Painter | undefined): void {
    this.painter = painter;
    this.wake();
  }

  /** The runs on the screen. Their buffers are reused once a later frame is drawn. */
  get runs(): StyledRuns | undefined {
    return this.drawn;
  }

  /** The panes on the screen. */
  get panes(): DrawnFrame['panes'] {
    return this.drawn?.panes ?? [];
  }

  /** Keeps the picture on the screen safe to read for as long as an export takes. */
  hold(): void {
    if (this.drawn) this.feed.keep(this.drawn.frame);
    this.pinnedFeed.keep(this.drawn?.pinnedFrame);
  }

  /** Pans, zooms or turns a pane. The gesture is in the canvas's device pixels. */
  move(id: PaneId, gesture: Gesture): void {
    const state = useApp.getState();
    if (!this.drawn) return;
    const viewport = viewportsOf(state, this.drawn).find((candidate) => isSamePane(paneIdOf(candidate), id));
    if (!viewport) return;
    const { live } = this.drawn;
    const turned = gesture.isTurn && viewport.view.cameraControls?.turned;
    if (turned) setAngles(turned(viewport, live, gesture));
    else setCameras(camerasAfter(gesture, viewport, state, live));
  }

  /** Moves all panes to the place that one of them shows, or lets them zoom separately from where they are. */
  toggleLinked(view: ViewName): void {
    const state = useApp.getState();
    const { cameras, isLinked, settings } = state;
    if (!this.drawn) return;
    const leader = [view, ...settings.views].find((name) => cameras[name]);
    const views = (isLinked ? settings.views : [leader ?? view]).map((name) => VIEWS[name]);
    setLinkedCameras(!isLinked, ownCameras(views, state, this.drawn.live));
  }

  private get isSettled(): boolean {
    return this.feed.settled && this.pinnedFeed.settled;
  }

  private follow(): void {
    const state = useApp.getState();
    if (this.isSettled) this.waitingSince = performance.now();
    if (state.fault?.part !== 'worker') {
      this.pinnedFeed.want(state.pin, pinnedRequestOf(state), this.feed);
      if (!hasNoSample(state)) this.feed.want(frameRequestOf(state));
    }
    this.wake();
  }

  private wake(): void {
    this.animationFrame ||= requestAnimationFrame((now) => {
      try {
        this.tick(now);
      } catch (error) {
        // The renderer may have been left half way through a frame. Resuming makes a new one.
        this.painter = undefined;
        reportFault({ part: 'drawing', message: causeOf(error) });
      }
    });
  }

  /** A browser queues dozens of frames for a slow GPU, and the picture would lag behind the pointer by seconds. */
  private mustHoldBack(now: number): boolean {
    if (!this.painter?.backlog.isFull()) return false;
    // A moving slider keeps the browser's queue full, so waiting for the queue to empty would only drop pictures.
    const isSampleWaiting = this.interaction.isInteracting && this.feed.frame !== this.drawn?.frame;
    return !isSampleWaiting || now - this.repaintTracker.paintedAt < MIN_SAMPLE_GAP_MS;
  }

  /** A hidden tab gets no animation frames, so it asks for no snapshots. */
  private tick(now: number): void {
    this.animationFrame = 0;
    if (this.mustHoldBack(now)) {
      markDisplayedIncomplete();
      this.wake();
      return;
    }
    this.draw();
    const state = useApp.getState();
    const { settings, playhead, playing, goal, fault, pin } = state;
    if (!(playing || goal) || fault || hasNoSample(state) || !this.painter) {
      this.tickedAt = undefined;
      return;
    }
    this.feed.want(frameRequestOf(state));
    if (pin?.followsClock) this.pinnedFeed.want(pin, pinnedRequestOf(state), this.feed);
    if (!(pin?.followsClock ? this.isSettled : this.feed.settled)) return;
    const seconds = Math.min(MAX_TICK_SECONDS, (now - (this.tickedAt ?? now)) / 1000);
    this.tickedAt = now;
    advanceClock(
      goal
        ? playheadAfterGliding(settings, playhead, goal, seconds)
        : playheadAfterPlaying(settings, playhead, seconds),
    );
  }

  /** Until the clock's new step arrives from the worker, the step on the screen keeps its phase. */
  private phaseOf(frame: Frame, playhead: Playhead): number {
    if (frame.request.step === playhead.step) return playhead.phase;
    const isStillOnScreen = frame.buffers === this.drawn?.frame.buffers;
    return isStillOnScreen ? (this.drawn?.phase ?? 0) : 0;
  }

  /** While the clock drives two pictures, the one that has its next step first waits for the other. */
  private framesToDraw({ pin, playhead, clockPlayhead }: AppState): Partial<Pick<DrawnFrame, 'frame' | 'pinnedFrame'>> {
    const [{ frame }, { frame: pinnedFrame }] = [this.feed, this.pinnedFeed];
    const { drawn } = this;
    const isDriven = pin?.followsClock && playhead === clockPlayhead;
    const isPinOnScreen = drawn?.pinnedFrame?.request.settings === pin?.settings;
    if (!isDriven || !isPinOnScreen || !drawn || !frame) return { frame, pinnedFrame };
    const areInStep = pinnedFrame?.request.step === pinnedRunAt(pin, frame.request.step).step;
    return areInStep || this.isSettled ? { frame, pinnedFrame } : drawn;
  }

  /** Draws synchronously, without waiting for the next animation frame. */
  draw(): void {
    const state = useApp.getState();
    const { canvasLayout } = state;
    const { frame, pinnedFrame } = this.framesToDraw(state);
    const { isSettled } = this;
    if (!frame || state.isValueMissing || !canvasLayout || !this.painter) return;
    const started = performance.now();
    if (!this.painter.resize(canvasLayout.width, canvasLayout.height)) {
      // The stage measures itself again, with fewer pixels.
      setCanvasLimits(this.painter.limits);
      return;
    }
    const drawn = drawnFrameOf(state, {
      frame,
      pinnedFrame,
      phase: this.phaseOf(frame, state.playhead),
      isDraft: this.painter.backlog.isSlow && (state.playing || this.interaction.isInteracting),
    });
    this.repaintTracker.paint(this.painter, state, drawn);
    this.drawn = drawn;
    this.feed.drawn(frame);
    this.pinnedFeed.drawn(pinnedFrame);
    reportDisplayed(displayedOf(state, drawn, isSettled), isSettled);
    performance.clearMeasures('interlace:draw');
    performance.measure('interlace:draw', { start: started });
  }
}

export const display = new Display();
