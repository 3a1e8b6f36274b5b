/** Parses (name, text) pairs from any source into settings and error messages. */
import { formatCount } from '../../common/formatCount.ts';
import { listText } from '../../common/listText.ts';
import { lastPhasedStep } from '../../math/engine/model.ts';
import { definitionOf, MODEL_NAMES, modelsWith, variantsWith } from '../models/registry.ts';
import { MissingValueError, ParseError, quoted, StandaloneParseError } from '../values/parseError.ts';
import { type ValueType, wholeNumber } from '../values/valueTypes.ts';
import { impossibleCoinsText } from './coins.ts';
import {
  DEFAULTS,
  lastStepOf,
  modelOf,
  type Playhead,
  phaseCountAt,
  SCHEMA,
  SETTING_NAMES,
  type SettingName,
  type Settings,
  stepUpTo,
  valueTypeOf,
  withModelDefaults,
} from './schema.ts';

export type SettingEntries = Iterable<readonly [name: string, text: string]>;

export interface SettingProblem {
  readonly name: SettingName;
  /** One line that starts with the name. */
  readonly message: string;
  /** Whether the value was left out of a link for being too long, so that no default can replace it. */
  readonly isMissing?: boolean;
}

export interface SettingsReading {
  /** Always valid: a setting that has a problem keeps its earlier value. */
  readonly settings: Settings;
  /** Undefined when no step was given. */
  readonly playhead?: Playhead;
  readonly problems: SettingProblem[];
}

/** The settings that replace others. */
export const REPLACEMENTS = MODEL_NAMES.flatMap((model) => definitionOf({ model }).replacement ?? []);

const NAMES = new Map<string, SettingName>(SETTING_NAMES.map((name) => [name, name]));

export const settingNamed = (name: string): SettingName | undefined => NAMES.get(name.trim().toLowerCase());

/** The value, or the message that names the setting, the text and what is allowed. */
export function readValue<Value>(
  name: string,
  text: string,
  valueType: ValueType<Value>,
): { value: Value } | Omit<SettingProblem, 'name'> {
  try {
    return { value: valueType.parse(text) };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    if (error instanceof MissingValueError) return { message: `${name}: ${error.message}`, isMissing: true };
    if (error instanceof StandaloneParseError) return { message: `${name}: ${error.message}` };
    return { message: `${name}: ${quoted(text)} ${error.message}. Allowed: ${valueType.allowed}.` };
  }
}

/** The value of a link's parameter that is not a setting. A bad value is left out, and adds to `messages`. */
export function takeParameter<Value>(
  entries: SettingEntries,
  name: string,
  valueType: ValueType<Value>,
  messages: string[],
): Value | undefined {
  const text = [...entries].find(([other]) => other.toLowerCase() === name)?.[1];
  const result = text === undefined ? { value: undefined } : readValue(name, text, valueType);
  if ('value' in result) return result.value;
  messages.push(result.message);
  return undefined;
}

/**
 * A variant, such as a pattern of weights, need not be named if some of its own settings are given. The first variant
 * that uses them all is meant, unless the present one does. If none does, the first setting decides.
 */
function impliedVariants(settings: Settings, given: readonly SettingName[]): Partial<Settings> {
  const unnamed = definitionOf(settings).variants.filter(({ name }) => !given.includes(name));
  const implied = unnamed.flatMap((choice) => {
    const users = given.map((name) => variantsWith(choice, name)).filter(({ length }) => length > 0);
    if (users.length === 0) return [];
    const candidates = [settings[choice.name] as string, ...users[0]];
    const usesAll = (variant: string): boolean => users.every((variants) => variants.includes(variant));
    return [[choice.name, candidates.find(usesAll) ?? users[0][0]]];
  });
  return Object.fromEntries(implied);
}

/** The given texts by the names of their settings, and the problems that were found in them so far. */
class GivenTexts {
  readonly problems: SettingProblem[] = [];
  private readonly texts = new Map<SettingName, string>();

  /** Names that are not settings are ignored: links pick up tracking parameters in transit. */
  constructor(entries: SettingEntries) {
    for (const [given, text] of entries) {
      const name = settingNamed(given);
      if (!name) continue;
      const earlier = this.texts.get(name);
      const isReported = this.problems.some((problem) => problem.name === name);
      if (earlier === undefined) this.texts.set(name, text);
      else if (earlier !== text && !isReported)
        this.report(name, `given twice, as ${quoted(earlier)} and ${quoted(text)}. Keep one.`);
    }
    this.dropConflicts();
  }

  get names(): SettingName[] {
    return [...this.texts.keys()];
  }

  has(name: SettingName): boolean {
    return this.texts.has(name);
  }

  get hasUnscaledValue(): boolean {
    return [...this.texts].some(([name, text]) => valueTypeOf(name).isUnscaled?.(text));
  }

  report(name: SettingName, text: string): void {
    this.problems.push({ name, message: `${name}: ${text}` });
  }

  /** Undefined if the setting was not given, or has a problem. */
  take<Value>(name: SettingName, valueType: ValueType<Value>): Value | undefined {
    const text = this.texts.get(name);
    if (text === undefined) return undefined;
    const result = readValue(name, text, valueType);
    if ('value' in result) return result.value;
    this.problems.push({ name, ...result });
    return undefined;
  }

  private dropConflicts(): void {
    for (const { name, replaces } of REPLACEMENTS) {
      if (!this.has(name) || !replaces.some((other) => this.has(other))) continue;
      this.report(name, `stands in place of ${replaces.join(' and ')}. Give one or the other.`);
      this.texts.delete(name);
    }
  }
}

/** A setting that is given must take effect, even if the earlier settings have another in its place. */
function withoutReplacement(settings: Settings, given: GivenTexts): Settings {
  const { replacement } = definitionOf(settings);
  if (!replacement?.replaces.some((name) => given.has(name))) return settings;
  return { ...settings, [replacement.name]: DEFAULTS[replacement.name] };
}

function reconciled(settings: Settings, given: GivenTexts): Settings {
  const { change, conflict } = definitionOf(settings).reconcile?.(settings, given.names) ?? {};
  if (conflict) given.report(...conflict);
  return { ...settings, ...change };
}

function readSize(settings: Settings, given: GivenTexts): number {
  const { max: largest, reason: limitText, subject } = definitionOf(settings).sizeLimit(settings);
  const sizes = wholeNumber(1, largest);
  const allowed = limitText ? `${sizes.allowed}. ${limitText}` : sizes.allowed;
  const isTooLargeForRow = limitText && settings.size > largest;
  if (isTooLargeForRow && !given.has('size'))
    given.report(
      'size',
      `is needed, because ${formatCount(settings.size)} is too large for this ${subject}; try 1. Allowed: ${allowed}.`,
    );
  // Whoever writes long runs most likely means them as they stand.
  return given.take('size', { ...sizes, allowed }) ?? (isTooLargeForRow ? 1 : settings.size);
}

function readPlayhead(settings: Settings, given: GivenTexts): Playhead | undefined {
  const last = lastStepOf(settings);
  // The number of steps may depend on the very value that a link lacks.
  const isLastKnown = !given.problems.some(({ isMissing }) => isMissing);
  const step = given.take('step', isLastKnown ? stepUpTo(last) : SCHEMA.step);
  if (step !== undefined && step >= last && !isLastKnown) return { step: last, phase: 0 };
  let phase = given.take('phase', SCHEMA.phase) ?? 0;
  if (phase > 0) {
    const phases = phaseCountAt(settings, step ?? 0);
    if (step === undefined || step >= lastPhasedStep(modelOf(settings)) || phase >= phases) {
      const allowed = `a number below ${phases}, with a step that is not the last`;
      given.report('phase', `${quoted(String(phase))} is out of range. Allowed: ${allowed}.`);
      phase = 0;
    }
  }
  return step === undefined ? undefined : { step, phase };
}

/** A problem for each named setting that only other models have. */
export function otherModelProblems(names: readonly SettingName[], settings: Settings): SettingProblem[] {
  const { model } = settings;
  const ownNames = listText(Object.keys(definitionOf(settings).settings));
  return [...new Set(names)].flatMap((name) => {
    const owners = modelsWith(name);
    if (owners.length === 0 || owners.includes(model)) return [];
    const ownersText = owners.map((owner) => `model=${owner}`).join(' or ');
    return { name, message: `${name}: belongs to ${ownersText}, but the model is ${model}, which takes ${ownNames}.` };
  });
}

/**
 * For links and saved files. These may hold chosen coins that stayed after a change of size or model and can never be
 * tossed, so such a coin is no problem here.
 */
export function readSavedSettings(entries: SettingEntries, base: Settings): SettingsReading {
  const given = new GivenTexts(entries);
  let settings = base;
  // The limits of size, step and phase depend on the other settings, so they come last.
  for (const name of SETTING_NAMES.filter((other) => !['size', 'step', 'phase'].includes(other))) {
    const value = given.take(name, valueTypeOf(name));
    if (value !== undefined) settings = { ...settings, [name]: value };
  }
  settings = withoutReplacement(settings, given);
  settings = withModelDefaults({ ...settings, ...impliedVariants(settings, given.names) });
  settings = reconciled(settings, given);
  if (given.hasUnscaledValue) settings = { ...settings, size: 1 };
  if (given.has('colours') && !given.has('palette')) settings = { ...settings, palette: 'custom' };
  settings = { ...settings, size: readSize(settings, given) };
  return { settings, playhead: readPlayhead(settings, given), problems: given.problems };
}

/** For settings that are being asked for: every chosen coin has to be one that the model can toss. */
export function readSettings(entries: SettingEntries, base: Settings): SettingsReading {
  const reading = readSavedSettings(entries, base);
  const { settings, problems } = reading;
  const text = settings.coins.length > 0 && impossibleCoinsText(modelOf(settings), settings.coins);
  return text ? { ...reading, problems: [...problems, { name: 'coins', message: `coins: ${text}` }] } : reading;
}
