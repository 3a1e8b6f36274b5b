/** The loop from the store, through the workers, to the painter. It sleeps whenever nothing changes. */
import { shallow } from 'zustand/shallow';
import type { Painter } from '../render/painter.ts';
import { type Gesture, moved } from '../scene/camera.ts';
import { lookOf } from '../scene/look.ts';
import { cameraOf, fittedCamera, regionBounds, type Shot, stageScene } from '../scene/stage.ts';
import type { Moment } from '../scene/view.ts';
import { lastStepOf, type ViewName } from '../settings/schema.ts';
import { type AppState, useApp } from '../state/store.ts';
import { causeOf } from '../wording/cause.ts';
import { glided, played, READABLE_SPEED, speedAt } from './clock.ts';
import { Feed, type Frame } from './feed.ts';
import { momentOf } from './moment.ts';
import { shownOf } from './shown.ts';
import { wishOf } from './wish.ts';

/** After a stall the clock moves on by no more than this, so the run never races ahead of the picture. */
const LONGEST_TICK_S = 0.15;
const PROGRESS_AFTER_MS = 200;

const inputsOf = (state: AppState): unknown[] => {
  const { settings, place, playing, goal, cameras, pointer, surface, theme, readoutOpen, fault } = state;
  return [settings, place, playing, goal, cameras, pointer, surface, theme, readoutOpen, fault];
};

const shotsOf = ({ surface, cameras }: AppState): Shot[] =>
  surface?.panes.map(({ view, pane }) => ({ view, pane, camera: cameras[view], ratio: surface.ratio })) ?? [];

export class Screen {
  painter: Painter | undefined;
  private drawn: { frame: Frame; moment: Moment; phase: number } | undefined;
  private request = 0;
  private tickedAt: number | undefined;
  private waitingSince = 0;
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
    useApp.subscribe((state, old) => shallow(inputsOf(state), inputsOf(old)) || this.follow());
    this.follow();
  }

  attach(painter: Painter | undefined): void {
    this.painter = painter;
    this.wake();
  }

  /** The picture on the screen. Its memory is used again once a later one is drawn. */
  get moment(): Moment | undefined {
    return this.drawn?.moment;
  }

  /** Keeps that picture safe to read for as long as an export takes. */
  hold(): void {
    if (this.drawn) this.feed.keep(this.drawn.frame);
  }

  /** Pans or zooms a pane. The gesture is in the canvas's device pixels. */
  move(view: ViewName, gesture: Gesture): void {
    const state = useApp.getState();
    const shot = shotsOf(state).find((candidate) => candidate.view === view);
    if (!shot || !this.drawn) return;
    const [{ moment }, look] = [this.drawn, lookOf(state.settings, state.theme)];
    const [now, fit] = [cameraOf(shot, moment, look), fittedCamera(shot, moment, look)];
    const camera = moved(now, fit, regionBounds(view, moment, look), shot.pane, gesture);
    useApp.setState({ cameras: { ...state.cameras, [view]: camera } });
  }

  private follow(): void {
    const state = useApp.getState();
    if (this.feed.settled) this.waitingSince = performance.now();
    if (state.fault?.part !== 'worker') this.feed.want(wishOf(state));
    this.wake();
  }

  private wake(): void {
    this.request ||= requestAnimationFrame((now) => {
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
    this.request = 0;
    this.draw();
    const { settings, place, playing, goal, fault } = useApp.getState();
    if (!(playing || goal) || fault || !this.painter) {
      this.tickedAt = undefined;
      return;
    }
    this.feed.want(wishOf(useApp.getState()));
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

  private draw(): void {
    const state = useApp.getState();
    const { settings, place, playing, pointer, surface, reducedMotion } = state;
    const { frame, settled } = this.feed;
    if (!frame || !surface || !this.painter) return;
    const started = performance.now();
    if (!this.painter.resize(surface.width, surface.height)) {
      // The stage measures itself again, with fewer pixels.
      useApp.setState({ canvasLimits: this.painter.limits });
      return;
    }
    const { step } = frame.wish;
    // Until the next step arrives, the last one stays as it was.
    const phase =
      step === place.step ? place.phase : frame.buffers === this.drawn?.frame.buffers ? this.drawn.phase : 0;
    const speed = playing ? speedAt(settings, place) : 0;
    // With reduced motion, playback cuts from phase to phase if that is slow, and else from step to step.
    const stilled = speed <= READABLE_SPEED ? Math.floor(phase) : 0;
    const moment = momentOf(frame, reducedMotion && playing ? stilled : phase, speed);
    const look = lookOf(settings, state.theme);
    const staged = shotsOf(state).map((shot) => stageScene(shot, moment, look));
    const under = staged.some(({ motion }) => motion) ? undefined : staged.find(({ name }) => name === pointer?.view);
    const target = pointer && under?.view.pick(under, ...under.projection.latticeAt(pointer.x, pointer.y));
    const scenes = staged.map((scene) => ({ ...scene, target }));
    this.painter.show(scenes);
    this.drawn = { frame, moment, phase };
    this.feed.drawn(frame);
    useApp.setState({
      shown: shownOf(state, frame, phase, scenes, settled),
      progress: settled ? undefined : state.progress,
    });
    performance.clearMeasures('interlace:draw');
    performance.measure('interlace:draw', { start: started });
  }
}

export const screen = new Screen();
