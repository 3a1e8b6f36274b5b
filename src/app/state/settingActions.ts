/** Changing what is sampled and how it is shown. */

import { formatCount } from '../../common/formatCount.ts';
import { definitionOf } from '../../config/models/registry.ts';
import { DEFAULT_ARRANGEMENT } from '../../config/settings/arrangement.ts';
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
  SCHEMA,
  type Settings,
  valueTypeOf,
  withModelDefaults,
} from '../../config/settings/schema.ts';
import { VIEW_NAMES, type ViewName } from '../../config/views/registry.ts';
import { joined } from '../../picture/captions/counting.ts';
import { carriedRun, geometryOf, opensFinished, type RunOnScreen } from './carriedRun.ts';
import { type AppState, restingRun, START, useApp } from './store.ts';
import { carriedCoins, leftOutCoinsWarning, splitCoins } from './waitingCoins.ts';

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

const SUBJECT_SETTINGS = DISPLAY_NAMES.filter((name) => SCHEMA[name].isSubject);

/** Keeps the seed, and carries the playhead and the zoom over from `before`. */
export function changeSettings(patch: Partial<Settings>, before: RunOnScreen = useApp.getState()): void {
  const state = useApp.getState();
  const { settings: old, fieldProblems, preset, caption, foldedViews, isValueMissing } = state;
  const wanted = withModelDefaults({ ...old, ...patch });
  const size = Math.min(wanted.size, maxSize(wanted));
  const { settings, coinsNotice, ...otherCoins } = carriedCoins(state, { ...wanted, size }, Boolean(patch.coins));
  const run = carriedRun(before, settings);
  const sameGeometry = geometryOf(old) === geometryOf(settings);
  const isSameSubject = SUBJECT_SETTINGS.every((name) => old[name] === settings[name]);
  const remainingProblems = Object.entries(fieldProblems).filter(([name]) => !(name in patch) && sameGeometry);
  const notice = joined(
    size < wanted.size &&
      `The size was lowered from ${formatCount(wanted.size)} to ${formatCount(size)}, the most for this ${definitionOf(settings).sizeLimit(settings).subject ?? 'model'}.`,
    coinsNotice,
  );
  useApp.setState({
    ...NO_MESSAGES,
    ...otherCoins,
    welcome: undefined,
    isValueMissing: isValueMissing && !MISSING_VALUE_REPLACEMENTS.some((name) => name in patch),
    foldedViews: patch.views ? undefined : foldedViews,
    preset: lawKey(old) === lawKey(settings) && isSameSubject ? preset : undefined,
    caption: old.model === settings.model ? caption : undefined,
    fieldProblems: Object.fromEntries(remainingProblems),
    ...run,
    settings: withCarriedPlace(restingRun(state), restingRun(run)),
    notice: notice || undefined,
  });
}

export function chooseModel(model: Settings['model']): void {
  const { settings: shown, setAside } = useApp.getState();
  const isUntouched = setAside && shown[setAside.name] === setAside.replacement;
  const restored = isUntouched ? { [setAside.name]: setAside.value } : {};
  const settings = { ...shown, ...restored };
  changeSettings({ ...restored, ...changeForModel(settings, model) });
  const [name, reason] = conflictWithModel(settings, model)?.conflict ?? [];
  useApp.setState((state) => ({
    setAside: name && { name, value: settings[name], replacement: state.settings[name] },
    notice: name ? `The setting ${name} is set aside, because it ${reason}` : state.notice,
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
