/**
 * The state common to the controls and the picture. Snapshots never enter the store, only a few facts about the
 * snapshot on the screen.
 */

import { create } from 'zustand';
import {
  type Arrangement,
  DEFAULT_ARRANGEMENT,
  pinnedRunAt,
  type RunAtStep,
} from '../../config/settings/arrangement.ts';
import { type Framing, NO_FRAMING } from '../../config/settings/framing.ts';
import type { Preset } from '../../config/settings/presets.ts';
import {
  DEFAULTS,
  lastStepOf,
  type Playhead,
  runKey,
  type SettingName,
  type Settings,
} from '../../config/settings/schema.ts';
import { controlsAt, type PicturesAtRest, type TalkPlace } from '../../config/talks/places.ts';
import type { ViewName } from '../../config/views/registry.ts';
import type { SolvedCurves } from '../../math/engine/theory.ts';
import type { Readout } from '../../math/theory/readout.ts';
import type { Rect } from '../../picture/scene/affine.ts';
import type { Legend, PhaseCaption } from '../../picture/scene/legend.ts';
import type { Theme } from '../../picture/scene/style.ts';
import type { ViewData } from '../../picture/scene/viewData.ts';
import type { CanvasLimits } from '../render/canvasLimits.ts';
import type { Progress } from '../workers/protocol.ts';

export interface PaneId {
  readonly view: ViewName;
  /** Whether the pane shows the pinned picture, and not the live one. */
  readonly isPinned: boolean;
}

export const isSamePane = (one: PaneId, other?: PaneId): boolean =>
  one.view === other?.view && one.isPinned === other.isPinned;

/** The canvas and the panes on it, in device pixels. */
export interface CanvasLayout {
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
  /** Labels and strokes are drawn this many times their normal size. */
  readonly magnification: number;
  /** `box` is the pane in CSS pixels, which are the same on every monitor. */
  readonly panes: readonly (PaneId & { readonly pane: Rect; readonly box: Rect })[];
}

/** What is on the screen. Only the display loop reports it. */
export interface Displayed {
  readonly settings: Settings;
  readonly playhead: Playhead;
  /** Whether the screen shows all that was asked for. */
  readonly complete: boolean;
  /** The views that are still empty, because their exact values or their second sample have not arrived. */
  readonly waiting: readonly ViewName[];
  /** The same for the pinned picture, once its sample has arrived. */
  readonly pinnedWaiting: readonly ViewName[];
  /** Whether a picture is pinned whose sample has not arrived. */
  readonly isPinMissing: boolean;
  /** The step of the pinned picture, and its phase if it follows the clock. */
  readonly pinnedStep?: number;
  readonly pinnedPhase?: PhaseCaption;
  /** The views that are large enough for slow motion. */
  readonly followable: readonly ViewName[];
  readonly moving: boolean;
  /** Whether some pane is a flat picture of the lattice, in which a click names a place. */
  readonly showsLattice: boolean;
  /** The phase on the screen, unless it passes too quickly for its caption to be read. */
  readonly phase?: PhaseCaption;
  /** Keyed by pane name. */
  readonly legends: Readonly<Partial<Record<string, Legend>>>;
  readonly readout?: Readout;
  /** Whether the arctic curve is switched on, and is still being solved for. */
  readonly isCurvePending: boolean;
  /** The sample's own curves, if they have been solved for. */
  readonly solvedCurves?: SolvedCurves;
  /** The particles of each level, while there are few. */
  readonly levels?: readonly (readonly number[])[];
  /** Sentences about what is pointed at. */
  readonly pointed?: readonly string[];
  readonly kernel: string;
}

/** A point of a pane, in the canvas's device pixels. */
export interface Pointer extends PaneId {
  readonly x: number;
  readonly y: number;
  readonly isTouch?: boolean;
}

/** What a view's plug-in has worked out so far. */
export interface ViewResult {
  readonly live?: ViewData;
  readonly pinned?: ViewData;
  readonly status: 'working' | 'paused' | 'done';
  /** Why the data cannot be exported yet, while it is empty or belongs to earlier settings. */
  readonly pendingText?: string;
  /** Settings to write into a link so that it brings back unfinished data, such as the count of samples so far. */
  readonly linkSettings?: Partial<Settings>;
}

export type Dialog =
  | 'presets'
  | 'export'
  | 'help'
  | 'keys'
  | 'link'
  | 'table'
  | 'cells'
  | 'weights'
  | 'region'
  | 'contents'
  | 'talk'
  | 'embed';

/** A talk on show, and the place that it has reached. */
export interface Slideshow extends TalkPlace {
  /** The pictures that the slide was made with. */
  readonly prepared: PicturesAtRest;
  /** The target settings, while a number is being animated. */
  readonly destination?: Settings;
}

export interface ProblemReport {
  readonly title: string;
  readonly messages: readonly string[];
  /** Whether the link that has the problem stays in the address bar. */
  readonly keepsAddress?: boolean;
  /** Nothing has failed, so the status is not `error`. */
  readonly isWarning?: boolean;
}

/** A failure of the browser or of Interlace, as opposed to a problem with what the user gave. */
export interface Fault {
  readonly part: 'webgl' | 'context' | 'drawing' | 'worker';
  readonly message?: string;
}

export interface AppState extends Arrangement, Framing {
  readonly settings: Settings;
  readonly playhead: Playhead;
  readonly playing: boolean;
  /** The last playhead that the clock set. A playhead that differs from it was chosen by the user. */
  readonly clockPlayhead?: Playhead;
  /** Where the playhead is gliding to, after the user asked for the next or the previous phase. */
  readonly goal?: Playhead;
  /** Chosen coins that the run cannot toss. They come back with a size or an update that can. */
  readonly waitingCoins: Settings['coins'];
  readonly coinsOfOtherModels: Readonly<Partial<Record<Settings['model'], Settings['coins']>>>;
  readonly pointer?: Pointer;
  /** The last place that was clicked, for a view's plug-in to act on. */
  readonly tap?: Pointer;
  readonly viewResults: Readonly<Partial<Record<ViewName, ViewResult>>>;
  readonly canvasLayout?: CanvasLayout;
  readonly canvasLimits?: CanvasLimits;
  readonly theme: Theme;
  readonly reducedMotion: boolean;
  readonly readoutOpen: boolean;
  readonly dialog?: Dialog;
  /** How far the welcome of a first visit has come. Any change of settings ends the welcome. */
  readonly welcome?: 'growing' | 'circle';
  /** The preset whose sentence is shown. */
  readonly preset?: Preset;
  readonly slideshow?: Slideshow;
  /** Whether the page shows only the pictures and one line of text. */
  readonly isPresenting: boolean;
  /** Whether the presenter has blanked the screen. */
  readonly isBlank?: boolean;

  /** Why the text in each field was rejected. */
  readonly fieldProblems: Readonly<Partial<Record<SettingName, string>>>;
  /** What was wrong with a link, a file or a request. */
  readonly problem?: ProblemReport;
  readonly notice?: string;
  /** The last notice that confirmed something, or that told of work in progress. See noticeTimer.ts. */
  readonly markedNotice?: { readonly text: string; readonly kind: 'confirmation' | 'progress' };
  readonly fault?: Fault;
  /** Why these settings have no sample. The last picture stays on the screen. */
  readonly infeasibleReason?: string;
  /**
   * Whether the link that opened the page lacks its table or drawing. No picture is drawn until the user supplies one.
   */
  readonly isValueMissing?: boolean;
  /** A value that this model cannot take. It comes back with the next model, unless the user has set another. */
  readonly setAside?: { readonly name: keyof Settings; readonly value: unknown; readonly replacement: unknown };
  readonly progress?: Progress & { readonly task: 'sample' | 'probabilities' };
  readonly displayed?: Displayed;
}

export const START: Playhead = { step: 0, phase: 0 };

export const useApp = create<AppState>(() => ({
  settings: DEFAULTS,
  playhead: START,
  playing: false,
  ...DEFAULT_ARRANGEMENT,
  ...NO_FRAMING,
  waitingCoins: [],
  coinsOfOtherModels: {},
  viewResults: {},
  theme: 'light',
  reducedMotion: false,
  readoutOpen: false,
  isPresenting: false,
  fieldProblems: {},
}));

/** The settings, and the step at which the run rests or will come to rest. */
export const restingRun = ({
  settings,
  playhead,
  playing,
}: Pick<AppState, 'settings' | 'playhead' | 'playing'>): RunAtStep => ({
  settings,
  step: playing ? lastStepOf(settings) : playhead.step,
});

/** The pictures as they will be once everything has stopped moving. */
export function picturesAtRest(state: AppState): PicturesAtRest {
  const { settings, playing, goal, playhead, slideshow, cameras, isLinked, pin, angles, foldedViews } = state;
  return {
    settings: slideshow?.destination ?? settings,
    playhead: playing ? { step: lastStepOf(settings), phase: 0 } : (goal ?? playhead),
    arrangement: { cameras, isLinked, pin, angles, foldedViews },
  };
}

/** The controls that a slide or a link has named. Undefined where the page has all its controls. */
export const shownControls = ({ slideshow, namedControls }: AppState): readonly string[] | undefined =>
  slideshow ? controlsAt(slideshow) : namedControls;

/** The pinned run, at the step that is on the screen or on its way there. */
export const shownPin = ({ pin, displayed, playhead }: AppState): RunAtStep | undefined =>
  pin && pinnedRunAt(pin, displayed?.pinnedStep ?? playhead.step);

export const resultsOf = ({ viewResults }: AppState): ViewResult[] => Object.values(viewResults);

/** The settings that bring back these results as they stand, finished or not. */
export const withLinkSettings = (settings: Settings, results: readonly ViewResult[]): Settings =>
  Object.assign({}, settings, ...results.map(({ linkSettings }) => linkSettings));

export const hasNoSample = ({ infeasibleReason, isValueMissing }: AppState): boolean =>
  Boolean(infeasibleReason ?? isValueMissing);

/** After a change of settings, the screen keeps the older sample until the new one arrives. */
export const isSampleAwaited = ({ displayed, settings }: AppState): boolean =>
  !displayed || runKey(displayed.settings) !== runKey(settings);

export function statusOf(state: AppState): 'playing' | 'paused' | 'computing' | 'error' {
  const { displayed, settings, playhead } = state;
  const hasProblem = state.problem && !state.problem.isWarning;
  if (hasProblem || state.fault || hasNoSample(state) || Object.keys(state.fieldProblems).length > 0) return 'error';
  if (displayed && (state.playing || state.goal)) return state.progress ? 'computing' : 'playing';
  const upToDate =
    displayed?.settings === settings &&
    displayed.playhead.step === playhead.step &&
    displayed.playhead.phase === playhead.phase;
  return upToDate && displayed.complete ? 'paused' : 'computing';
}

/** Panes that zoom together all follow whichever view has a camera. */
export const isPaneZoomed = ({ cameras, isLinked }: Pick<AppState, 'cameras' | 'isLinked'>, view: ViewName): boolean =>
  isLinked ? Object.values(cameras).some(Boolean) : Boolean(cameras[view]);
