/** What a link holds beside settings: each pane's zoom, the surface's angles, a pinned picture, and folded views. */

import { formatCount } from '../../common/formatCount.ts';
import { roundedTo } from '../../common/scalars.ts';
import { ParseError } from '../values/parseError.ts';
import { choice, list, number, type ValueType } from '../values/valueTypes.ts';
import { VIEW_NAMES, type ViewName } from '../views/registry.ts';
import { warningAboutVariant } from './linkDamage.ts';
import { otherModelProblems, readSavedSettings, type SettingEntries, settingNamed, takeParameter } from './read.ts';
import {
  DEFAULTS,
  formatSetting,
  lastStepOf,
  longValueNoun,
  maxSize,
  SAMPLE_NAMES,
  SCHEMA,
  type SettingName,
  type Settings,
  sampleNames,
  valuesOf,
} from './schema.ts';

/** Only the view that made a camera knows what its numbers mean. */
export type ViewCamera = Readonly<Record<string, number>>;
export type Cameras = Readonly<Partial<Record<ViewName, ViewCamera>>>;

/** In degrees. */
export type Angles = readonly [azimuth: number, elevation: number];

export const ELEVATIONS = [0, 90] as const;

export interface RunAtStep {
  /**
   * For a pinned picture, only the settings that decide the sample matter. The display settings are the live picture's.
   */
  readonly settings: Settings;
  readonly step: number;
}

export interface Pin extends RunAtStep {
  /** Whether the pinned picture takes the live picture's step and phase. If so, its own `step` is not used. */
  readonly followsClock?: boolean;
}

/** The run and the step that a pin shows while the live picture is at `liveStep`. A shorter run waits at its end. */
export const pinnedRunAt = ({ settings, step, followsClock }: Pin, liveStep: number): RunAtStep => ({
  settings,
  step: followsClock ? Math.min(liveStep, lastStepOf(settings)) : step,
});

export interface Arrangement {
  readonly cameras: Cameras;
  /** Whether the first view that has a camera brings all others to its place. */
  readonly isLinked: boolean;
  readonly pin: Pin | undefined;
  /** The direction from which a view in three dimensions is seen, once the user has turned it. */
  readonly angles: Angles | undefined;
  /** The views to bring back, while a pane is enlarged or a picture is pinned. */
  readonly foldedViews: Settings['views'] | undefined;
}

export const DEFAULT_ARRANGEMENT: Arrangement = {
  cameras: {},
  isLinked: false,
  pin: undefined,
  angles: undefined,
  foldedViews: undefined,
};

const PINNED = 'pinned-';
const FOLLOWS = `${PINNED}follows`;

/** The setting that a link's parameter gives, be it the live picture's or the pinned one's. */
export const settingOfParameter = (parameter: string): SettingName | undefined =>
  settingNamed(parameter.startsWith(PINNED) ? parameter.slice(PINNED.length) : parameter);

const CAMERA_NUMBERS = ['x', 'y', 'span'];
const MAX_COORDINATE = 1e9;

/**
 * Rounds to about a hundredth of a pixel. The store holds rounded cameras, so that a link gives the very same pixels.
 */
export function roundedCamera(camera: ViewCamera): ViewCamera {
  const decimals = Math.max(0, 4 - Math.floor(Math.log10(camera.span)));
  return Object.fromEntries(CAMERA_NUMBERS.map((name) => [name, roundedTo(camera[name], decimals)]));
}

const zooms: ValueType<Cameras> = {
  allowed: 'a view, its middle and its span for each pane, as in tiling:0:12.5:40,lines:8:-3:20',
  format: (cameras) =>
    VIEW_NAMES.flatMap((view) => {
      const camera = cameras[view];
      return camera ? [view, ...CAMERA_NUMBERS.map((name) => camera[name])].join(':') : [];
    }).join(),
  parse: (text) =>
    Object.fromEntries(
      text.split(',').map((part) => {
        const [view, ...numbers] = part.split(':');
        const [x, y, span] = numbers.map((digits) => (digits.trim() === '' ? Number.NaN : Number(digits)));
        if (numbers.length !== CAMERA_NUMBERS.length) throw new ParseError('does not have three numbers for each view');
        const isInRange = span >= 1 && [x, y, span].every((value) => Math.abs(value) < MAX_COORDINATE);
        if (!isInRange) throw new ParseError('has a bad number');
        return [choice(VIEW_NAMES).parse(view), { x, y, span }];
      }),
    ),
};

const twoAngles: ValueType<Angles> = {
  allowed: 'an azimuth from -360 to 360 and an elevation from 0 to 90, as in -30:45',
  format: (angles) => angles.join(':'),
  parse(text) {
    const [azimuth, elevation] = list(
      number('', (value) => Math.abs(value) <= 360),
      ':',
      2,
      2,
    ).parse(text);
    if (elevation < ELEVATIONS[0] || elevation > ELEVATIONS[1]) throw new ParseError('is out of range');
    return [azimuth, elevation];
  },
};

/** The settings of a run, with the display settings of the live picture. */
export const withDisplayOf = (pin: RunAtStep, live: Settings): Settings => ({
  ...live,
  ...valuesOf(pin.settings, SAMPLE_NAMES),
});

export function arrangementEntries(arrangement: Arrangement): [name: string, text: string][] {
  const { cameras, isLinked, pin, angles, foldedViews } = arrangement;
  const entries: [string, string][] = [];
  if (pin) {
    for (const name of sampleNames(pin.settings))
      entries.push([PINNED + name, formatSetting(name, pin.settings[name])]);
    entries.push(pin.followsClock ? [FOLLOWS, 'yes'] : [`${PINNED}step`, String(pin.step)]);
  }
  if (foldedViews) entries.push(['folded', SCHEMA.views.format(foldedViews)]);
  if (isLinked) entries.push(['linked', 'yes']);
  if (angles) entries.push(['angles', twoAngles.format(angles)]);
  const zoom = zooms.format(cameras);
  return zoom ? [...entries, ['zoom', zoom]] : entries;
}

/**
 * A pinned setting that is left out has the live picture's value. After `pinned-model`, only the seed does, and the
 * rest have their defaults.
 */
function readPin(
  entries: readonly (readonly [string, string])[],
  live: Settings,
  warnings: string[],
): RunAtStep | undefined {
  const own = entries.flatMap(([name, text]) => {
    const setting = name.startsWith(PINNED) && settingOfParameter(name);
    return setting ? [[setting, text] as const] : [];
  });
  if (own.length === 0) return undefined;
  const names = own.map(([name]) => name);
  const has = (name: SettingName): boolean => names.includes(name);
  const { settings, playhead, problems } = readSavedSettings(
    own,
    has('model') ? { ...DEFAULTS, seed: live.seed } : live,
  );
  for (const { message, isMissing } of problems) {
    const reason = isMissing
      ? `Its ${longValueNoun(settings)} was too long for a link. A PNG of the comparison holds both ${longValueNoun(settings)}s.`
      : PINNED + message;
    warnings.push(`The pinned picture was left out. ${reason}`);
  }
  if (problems.length > 0) return undefined;
  if (settings.size > maxSize(settings)) {
    warnings.push(
      `The pinned picture was left out. It needs a ${PINNED}size of at most ${formatCount(maxSize(settings))}.`,
    );
    return undefined;
  }
  if (has('model') && !has('seed'))
    warnings.push('The pinned picture lacks its seed, and was given that of the other.');
  for (const { message } of otherModelProblems(names, settings)) warnings.push(PINNED + message);
  warnings.push(...names.flatMap((name) => warningAboutVariant(name, settings, PINNED) ?? []));
  return { settings, step: playhead?.step ?? lastStepOf(settings) };
}

/** A bad part is left out with a warning, because the sample does not depend on any of these parts. */
export function readArrangement(
  given: SettingEntries,
  live: Settings,
): { arrangement: Arrangement; warnings: string[] } {
  const entries = [...given].map(([name, text]) => [name.toLowerCase(), text] as const);
  const warnings: string[] = [];
  const take = <Value>(name: string, valueType: ValueType<Value>): Value | undefined =>
    takeParameter(entries, name, valueType, warnings);
  const cameras = take('zoom', zooms) ?? {};
  const [isLinked, followsClock] = ['linked', FOLLOWS].map((name) => take(name, choice(['yes', 'no'])) === 'yes');
  const angles = take('angles', twoAngles);
  const foldedViews = take('folded', SCHEMA.views);
  const pin = readPin(entries, live, warnings);
  return {
    arrangement: { cameras, isLinked, angles, foldedViews, pin: pin && followsClock ? { ...pin, followsClock } : pin },
    warnings,
  };
}
