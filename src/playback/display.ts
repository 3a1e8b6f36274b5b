/** The loop from the store, through the workers, to the painter. It sleeps whenever nothing changes. */
import { shallow } from 'zustand/shallow';
import type { Painter } from '../render/painter.ts';
import type { Gesture } from '../scene/camera.ts';
import type { RunState, Target } from '../scene/scene.ts';
import { type Style, styleOf } from '../scene/style.ts';
import type { Place } from '../settings/schema.ts';
import { lastStepOf, type ViewName } from '../settings/schema.ts';
import { type AppState, useApp } from '../state/store.ts';
import { VIEWS } from '../views/registry.ts';
import type { StagedPane, Viewport } from '../views/view.ts';
import { stagePane } from '../views/view.ts';
import { causeOf } from '../wording/cause.ts';
import { glided, played, READABLE_SPEED, speedAt } from './clock.ts';
import type { Drawn } from './displayed.ts';
import { displayedOf } from './displayed.ts';
import { Feed, type Frame } from './feed.ts';
import { frameRequestOf } from './frameRequest.ts';
import { runStateOf } from './runState.ts';
import { Stir } from './stir.ts';

/** After a stall the clock moves on by no more than this, so the run never races ahead of the picture. */
const LONGEST_TICK_S = 0.15;
const PROGRESS_AFTER_MS = 200;

const inputsOf = (state: AppState): unknown[] => {
  const { settings, place, playing, goal, cameras, pointer, canvasLayout, theme, readoutOpen, fault } = state;
  return [settings, place, playing, goal, cameras, pointer, canvasLayout, theme, readoutOpen, fault];
};

/** All that decides the pixels while the run is not playing. */
function appearanceOf({ cameras, pointer, canvasLayout }: AppState, { frame, phase }: Drawn, style: Style): unknown[] {
  return [frame, phase, cameras, pointer, canvasLayout, JSON.stringify(style)];
}

const viewportsOf = ({ canvasLayout, cameras }: AppState): Viewport[] =>
  canvasLayout?.panes.map(({ view, pane }) => ({
    view: VIEWS[view],
    pane,
    camera: cameras[view],
    ratio: canvasLayout.ratio,
  })) ?? [];

/** With reduced motion, playback cuts from phase to phase if that is slow, and else from step to step. */
const withoutGliding = (phase: number, speed: number): number => (speed <= READABLE_SPEED ? Math.floor(phase) : 0);

function targetUnder({ pointer }: AppState, panes: readonly StagedPane[]): Target | undefined {
  return pointer && panes.find(({ name }) => name === pointer.view)?.pick(pointer.x, pointer.y);
}

export class Display {
  painter: Painter | undefined;
  private drawn: Drawn | undefined;
  private painted: { appearance?: unknown[]; isDraft: boolean } | undefined;
  private animationFrame = 0;
  private tickedAt: number | undefined;
  private waitingSince = 0;
  private readonly stir = new Stir(() => this.wake());
  private readonly feed = new Feed({
    arrived: () => {
      this.waitingSince = performance.now();
      performance.clearMarks('interlace:snapshot');
      performance.mark('interlace:snapshot');
      this.wake();
    },
    progress: (task, progress) => {
      if (performance.now() - this.waitingSince > PROGRESS_AFTER_MS)
        useApp.setState({ progress: { ...progress, task } });
    },
    failure: (message) => useApp.setState({ fault: { part: 'worker', message }, progress: undefined }),
  });

  start(): void {
    useApp.subscribe((state, old) => {
      if (shallow(inputsOf(state), inputsOf(old))) return;
      this.stir.notice(state, old);
      this.follow();
    });
    this.follow();
  }

  attach(painter: Painter | undefined): void {
    this.painter = painter;
    this.wake();
  }

  /** The picture on the screen, less what is pointed at. Its memory is used again once a later one is drawn. */
  get runState(): RunState | undefined {
    return this.drawn && { ...this.drawn.runState, target: undefined };
  }

  /** Keeps that picture safe to read for as long as an export takes. */
  hold(): void {
    if (this.drawn) this.feed.keep(this.drawn.frame);
  }

  /** Pans or zooms a pane. The gesture is in the canvas's device pixels. */
  move(view: ViewName, gesture: Gesture): void {
    const state = useApp.getState();
    const viewport = viewportsOf(state).find((candidate) => candidate.view.name === view);
    if (!viewport || !this.drawn) return;
    const style = styleOf(state.settings, state.theme);
    const camera = viewport.view.moveCamera?.(viewport, this.drawn.runState, style, gesture);
    useApp.setState({ cameras: { ...state.cameras, [view]: camera } });
  }

  private follow(): void {
    const state = useApp.getState();
    if (this.feed.settled) this.waitingSince = performance.now();
    if (state.fault?.part !== 'worker') this.feed.want(frameRequestOf(state));
    this.wake();
  }

  private wake(): void {
    this.animationFrame ||= requestAnimationFrame((now) => {
      try {
        this.tick(now);
      } catch (error) {
        // The renderer may have been left half way through a frame. Resuming makes a new one.
        this.painter = undefined;
        useApp.setState({ fault: { part: 'drawing', message: causeOf(error) }, progress: undefined });
      }
    });
  }

  /** A hidden tab gets no animation frames, so it asks for no snapshots. */
  private tick(now: number): void {
    this.animationFrame = 0;
    // A browser queues dozens of frames for a slow card, and the picture would trail the hand by seconds.
    if (this.painter?.backlog.isFull()) {
      this.wake();
      return;
    }
    this.draw();
    const { settings, place, playing, goal, fault } = useApp.getState();
    if (!(playing || goal) || fault || !this.painter) {
      this.tickedAt = undefined;
      return;
    }
    this.feed.want(frameRequestOf(useApp.getState()));
    if (!this.feed.settled) return;
    const seconds = Math.min(LONGEST_TICK_S, (now - (this.tickedAt ?? now)) / 1000);
    this.tickedAt = now;
    const next = goal ? glided(settings, place, goal, seconds) : played(settings, place, seconds);
    useApp.setState({
      place: next,
      ticked: next,
      goal: next === goal ? undefined : goal,
      playing: playing && next.step < lastStepOf(settings),
    });
  }

  /** Until the step that the clock has reached arrives, the one before it stays as it was. */
  private phaseOf(frame: Frame, place: Place): number {
    if (frame.request.step === place.step) return place.phase;
    const isStillOnScreen = frame.buffers === this.drawn?.frame.buffers;
    return isStillOnScreen ? (this.drawn?.phase ?? 0) : 0;
  }

  private stage(state: AppState, frame: Frame, style: Style): Drawn {
    const { settings, place, playing, reducedMotion } = state;
    const phase = this.phaseOf(frame, place);
    const speed = playing ? speedAt(settings, place) : 0;
    const isDraft = Boolean(this.painter?.backlog.isSlow) && (playing || this.stir.isMoving);
    const stagedWith = (runState: RunState): Drawn => ({
      frame,
      phase,
      runState,
      isDraft,
      panes: viewportsOf(state).map((viewport) => stagePane({ ...viewport, isDraft }, runState, style)),
    });
    const plain = stagedWith(runStateOf(frame, reducedMotion && playing ? withoutGliding(phase, speed) : phase, speed));
    const target = targetUnder(state, plain.panes);
    return target ? stagedWith({ ...plain.runState, target }) : plain;
  }

  private draw(): void {
    const state = useApp.getState();
    const { canvasLayout } = state;
    const { frame, settled } = this.feed;
    if (!frame || !canvasLayout || !this.painter) return;
    const started = performance.now();
    if (!this.painter.resize(canvasLayout.width, canvasLayout.height)) {
      // The stage measures itself again, with fewer pixels.
      useApp.setState({ canvasLimits: this.painter.limits });
      return;
    }
    const style = styleOf(state.settings, state.theme);
    const drawn = this.stage(state, frame, style);
    // Without a graphics card, painting the old picture again would take the cores from the worker that makes the new.
    const appearance = state.playing ? undefined : [this.painter, ...appearanceOf(state, drawn, style)];
    const isGoodEnough = drawn.isDraft || !this.painted?.isDraft;
    if (!appearance || !isGoodEnough || !shallow(appearance, this.painted?.appearance)) {
      this.painter.show(drawn.panes);
      this.painted = { appearance, isDraft: drawn.isDraft };
    }
    this.drawn = drawn;
    this.feed.drawn(frame);
    useApp.setState({ displayed: displayedOf(state, drawn, settled), progress: settled ? undefined : state.progress });
    performance.clearMeasures('interlace:draw');
    performance.measure('interlace:draw', { start: started });
  }
}

export const display = new Display();
