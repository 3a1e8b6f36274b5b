/** Changing what is sampled and how it is shown. */

import { formatCount } from '../../common/formatCount.ts';
import { definitionOf } from '../../config/models/registry.ts';
import { type Cameras, DEFAULT_ARRANGEMENT, type RunAtStep } from '../../config/settings/arrangement.ts';
import { withCarriedPlace } from '../../config/settings/carriedPlace.ts';
import { NO_FRAMING } from '../../config/settings/framing.ts';
import { type LinkReading, readQuery } from '../../config/settings/link.ts';
import type { Preset } from '../../config/settings/presets.ts';
import { readSettings } from '../../config/settings/read.ts';
import {
  changeForModel,
  conflictWithModel,
  DISPLAY_NAMES,
  lastStepOf,
  lawKey,
  maxSize,
  modelOf,
  phaseCountAt,
  SCHEMA,
  type Settings,
  valueTypeOf,
  withModelDefaults,
} from '../../config/settings/schema.ts';
import { VIEW_NAMES, type ViewName } from '../../config/views/registry.ts';
import { counted, joined } from '../../picture/captions/counting.ts';
import { resizedCameras } from '../../picture/views/cameras.ts';
import { type AppState, restingRun, START, useApp } from './store.ts';
import { leftOutCoinsWarning, splitCoins } from './waitingCoins.ts';

const NO_MESSAGES = { fieldProblems: {}, problem: undefined, notice: undefined };

/** Changing one of these replaces a table, a list or a drawing that a link lacks. */
const MISSING_VALUE_REPLACEMENTS = [
  'model',
  'pattern',
  'weights',
  'alphas',
  'betas',
  'speeds',
  'shape',
  'region',
] as const;

/** Cameras and phases need no change for as long as this key stays the same. */
export function geometryOf(settings: Settings): string {
  const { region, levelsPerBlock, blocks, topRow } = modelOf(settings);
  return [region.name, levelsPerBlock, blocks, topRow?.gaps].join();
}

/** The earlier steps of a board do not show it. */
const opensFinished = (settings: Settings): boolean => Boolean(modelOf(settings).embedding);

/** Another size or shape of the same model keeps the zoom on the same part of the picture. */
function camerasAfterChange(cameras: Cameras, from: RunAtStep, to: RunAtStep): Cameras {
  const [old, now] = [from, to].map(({ settings }) => settings);
  const hasSamePlane = old.turn === now.turn && modelOf(old).region.tileSet === modelOf(now).region.tileSet;
  if (hasSamePlane && geometryOf(old) === geometryOf(now)) return cameras;
  return hasSamePlane && old.model === now.model ? resizedCameras(cameras, from, to) : {};
}

const SUBJECT_SETTINGS = DISPLAY_NAMES.filter((name) => SCHEMA[name].isSubject);

/** Keeps the seed and the playhead. A run that had ended stays at its end, unless `resumed` says where to go on. */
export function changeSettings(patch: Partial<Settings>, resumed?: Pick<AppState, 'playhead' | 'playing'>): void {
  const { playhead: was, playing } = resumed ?? useApp.getState();
  const {
    settings: old,
    playhead: { step: shownStep },
    cameras,
    goal,
    fieldProblems,
    preset,
    caption,
    foldedViews,
    waitingCoins: oldWaitingCoins,
    isValueMissing,
  } = useApp.getState();
  const wanted = withModelDefaults({ ...old, ...patch });
  const size = Math.min(wanted.size, maxSize(wanted));
  // Choosing or clearing coins starts afresh from the coins that the user sees.
  const { settings, waitingCoins } = splitCoins({ ...wanted, size }, patch.coins ? [] : oldWaitingCoins);
  const last = lastStepOf(settings);
  const sameGeometry = geometryOf(old) === geometryOf(settings);
  const isNewBoard = opensFinished(settings) && modelOf(settings).region !== modelOf(old).region;
  const hadEnded = !resumed && was.step >= lastStepOf(old);
  const ended = isNewBoard || hadEnded || was.step >= last;
  // In continuous time, the number of phases depends on the seed and on the speeds.
  const keepsPhase = sameGeometry && (was.phase === 0 || was.phase < phaseCountAt(settings, was.step));
  const run = {
    settings,
    playhead: ended ? { step: last, phase: 0 } : keepsPhase ? was : { step: was.step, phase: 0 },
    playing: playing && !ended,
  };
  const isSameSubject = SUBJECT_SETTINGS.every((name) => old[name] === settings[name]);
  const remainingProblems = Object.entries(fieldProblems).filter(([name]) => !(name in patch) && sameGeometry);
  const notice = joined(
    size < wanted.size &&
      `The size was lowered from ${formatCount(wanted.size)} to ${formatCount(size)}, the most for this ${definitionOf(settings).sizeLimit(settings).subject ?? 'model'}.`,
    waitingCoins.some((coin) => old.coins.includes(coin)) &&
      counted(waitingCoins.length, '# chosen coin[ is|s are] set aside, until the run can toss [it|them] again.'),
  );
  useApp.setState({
    ...NO_MESSAGES,
    waitingCoins,
    welcome: undefined,
    isValueMissing: isValueMissing && !MISSING_VALUE_REPLACEMENTS.some((name) => name in patch),
    foldedViews: patch.views ? undefined : foldedViews,
    preset: lawKey(old) === lawKey(settings) && isSameSubject ? preset : undefined,
    caption: old.model === settings.model ? caption : undefined,
    fieldProblems: Object.fromEntries(remainingProblems),
    ...run,
    settings: withCarriedPlace(restingRun(useApp.getState()), restingRun(run)),
    goal: keepsPhase && !ended ? goal : undefined,
    cameras: camerasAfterChange(cameras, { settings: old, step: shownStep }, { settings, step: run.playhead.step }),
    notice: notice || undefined,
  });
}

export function chooseModel(model: Settings['model']): void {
  const { settings: shown, setAside, waitingCoins, coinsOfOtherModels } = useApp.getState();
  const isUntouched = setAside && shown[setAside.name] === setAside.replacement;
  const restored = isUntouched ? { [setAside.name]: setAside.value } : {};
  const settings = { ...shown, ...restored };
  const { [model]: coins = [], ...otherCoins } = {
    ...coinsOfOtherModels,
    [shown.model]: [...shown.coins, ...waitingCoins],
  };
  changeSettings({ ...restored, ...changeForModel(settings, model), coins });
  const [name, reason] = conflictWithModel(settings, model)?.conflict ?? [];
  const coinsNotice =
    shown.coins.length > 0 ? `The chosen coins come back with the model ${definitionOf(shown).title}.` : undefined;
  useApp.setState((state) => ({
    setAside: name && { name, value: settings[name], replacement: state.settings[name] },
    coinsOfOtherModels: otherCoins,
    notice: name ? `The setting ${name} is set aside, because it ${reason}` : (state.notice ?? coinsNotice),
  }));
}

/** Applies a field's text to a setting, or records why it was rejected. Returns whether it was applied. */
export function enterSetting(name: keyof Settings, text: string, alsoChange?: Partial<Settings>): boolean {
  const { settings, fieldProblems } = useApp.getState();
  const { settings: read, problems } = readSettings([[name, text]], settings);
  // A size that no longer fits is lowered with a notice, and is no fault of this field.
  const problem = problems.find((found) => found.name === name);
  const isUnscaled = valueTypeOf(name).isUnscaled?.(text);
  if (problem) useApp.setState({ fieldProblems: { ...fieldProblems, [name]: problem.message } });
  else changeSettings({ [name]: read[name], ...(isUnscaled && { size: read.size }), ...alsoChange });
  return !problem;
}

export function forgetProblem(name: keyof Settings): void {
  const { [name]: _, ...fieldProblems } = useApp.getState().fieldProblems;
  useApp.setState({ fieldProblems });
}

type OpenedSettings = Pick<LinkReading, 'settings' | 'playhead'> &
  Partial<Pick<LinkReading, 'arrangement'>> &
  Pick<AppState, 'slideshow'> & { readonly ignoredCoins?: Settings['coins'] };

/**
 * Replaces all settings. Without a playhead the run plays from its start, unless it opens finished. Without a slide the
 * talk ends.
 */
export function openSettings(
  { settings, playhead, arrangement = DEFAULT_ARRANGEMENT, slideshow, ignoredCoins }: OpenedSettings,
  notice?: string,
): void {
  const { pin } = arrangement;
  const resting = playhead ?? (opensFinished(settings) ? { step: lastStepOf(settings), phase: 0 } : undefined);
  const cleared = {
    goal: undefined,
    pointer: undefined,
    welcome: undefined,
    preset: undefined,
    isValueMissing: false,
    coinsOfOtherModels: {},
  };
  useApp.setState({
    ...NO_MESSAGES,
    ...cleared,
    ...NO_FRAMING,
    ...arrangement,
    ...splitCoins(settings),
    pin: pin && { ...pin, settings: splitCoins(pin.settings).settings },
    problem: leftOutCoinsWarning(settings, pin?.settings, ignoredCoins),
    playhead: resting ?? START,
    playing: !resting,
    notice,
    slideshow,
  });
}

/** Presets and slides leave the viewer's colours as they are. */
export function inViewersColours<Run extends Pick<LinkReading, 'settings'>>(run: Run): Run {
  const { palette, colours } = useApp.getState().settings;
  return { ...run, settings: { ...run.settings, palette, colours } };
}

export function openPreset(preset: Preset): void {
  const reading = inViewersColours(readQuery(preset.query, useApp.getState().settings.seed));
  // The user's drawing stays under Drawn, unless the preset has one of its own.
  const { region } = reading.settings.shape === 'drawn' ? reading.settings : useApp.getState().settings;
  openSettings({ ...reading, settings: { ...reading.settings, region } });
  useApp.setState({ preset });
}

/** The last view cannot be switched off. */
export function toggleView(view: ViewName): void {
  const { views } = useApp.getState().settings;
  const toggled = VIEW_NAMES.filter((name) => views.includes(name) !== (name === view));
  if (toggled.length > 0) changeSettings({ views: toggled });
  else useApp.setState({ notice: 'One view has to stay on. Switch another one on first.' });
}
