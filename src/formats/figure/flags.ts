/** A figure's options as the flags of the command and the keys of the library. The export dialog writes the same. */

import { ParseError } from '../../config/values/parseError.ts';
import { choice, list, number, text, type ValueType, wholeNumber } from '../../config/values/valueTypes.ts';
import { VIEW_NAMES } from '../../config/views/registry.ts';
import type { Theme } from '../../picture/scene/style.ts';
import { paneName } from '../../picture/views/pane.ts';
import { DEFAULT_FIGURE_OPTIONS, type FigureOptions } from './compose.ts';

/** TeX's lengths end at 575 cm, which the tallest figure of the greatest width stays under. */
export const UNITS = {
  cm: { points: 72 / 2.54, suffix: 'cm', min: 2, max: 100, defaultValue: 12 },
  inches: { points: 72, suffix: 'in', min: 0.8, max: 39, defaultValue: 4.72 },
};
export type Unit = keyof typeof UNITS;

/** In points. */
const printedWidth: ValueType<number> = {
  allowed: Object.values(UNITS)
    .map(({ min, max, suffix }) => `${min}${suffix} to ${max}${suffix}`)
    .join(', or '),
  format: String,
  parse(given) {
    const unit = Object.values(UNITS).find(({ suffix }) => given.trim().toLowerCase().endsWith(suffix));
    if (!unit) throw new ParseError('has no unit');
    const { min, max, points, suffix } = unit;
    return points * number('', (value) => value >= min && value <= max).parse(given.trim().slice(0, -suffix.length));
  },
};

const yesOrNo = choice(['yes', 'no']);
const SWITCHES = { legend: 'hasLegend', letters: 'hasLetters', axes: 'hasAxes', locator: 'hasLocator' } as const;
/** Stands for the caption that Interlace writes. */
const OFFERED_CAPTION = 'auto';
const words = text(2000);
const paneSizes: ValueType<readonly (readonly number[])[]> = {
  ...list(list(wholeNumber(20, 8192), 'x', 2, 2), ',', 1, 2 * VIEW_NAMES.length),
  allowed: 'a size in pixels for all panes, or one for each, as in 600x400,300x400',
};

const PANE_NAMES = VIEW_NAMES.flatMap((view) => [paneName(view), paneName(view, true)]);
const LABEL = 'label-';

export const FIGURE_FLAGS = [
  ...['width', 'area', 'pane-sizes', 'theme', 'background', 'outlines', 'title', 'caption'],
  ...Object.keys(SWITCHES),
  ...PANE_NAMES.map((pane) => LABEL + pane),
];

export interface FigureChoices {
  readonly options: FigureOptions;
  readonly theme: Theme;
  /** The width and height of each pane on the screen, which frame what a zoom shows. */
  readonly paneSizes?: readonly (readonly number[])[];
}

type FlagReader = <Value>(name: string, valueType: ValueType<Value>) => Value | undefined;

export function readFigureChoices(read: FlagReader, isZoomed: boolean): FigureChoices {
  const sizes = read('pane-sizes', paneSizes);
  const caption = read('caption', words);
  const switches = Object.entries(SWITCHES).flatMap(([name, option]) => {
    const answer = read(name, yesOrNo);
    return answer ? [[option, answer === 'yes']] : [];
  });
  const labels = PANE_NAMES.map((pane) => [pane, read(LABEL + pane, words)]).filter(([, label]) => label !== undefined);
  const options: FigureOptions = {
    ...DEFAULT_FIGURE_OPTIONS,
    ...Object.fromEntries(switches),
    area: read('area', choice(['whole', 'screen'])) ?? (isZoomed || sizes ? 'screen' : 'whole'),
    background: read('background', choice(['theme', 'white', 'transparent'])) ?? 'theme',
    outlines: read('outlines', choice(['auto', 'on', 'off'])) ?? 'auto',
    printedWidth: read('width', printedWidth),
    hasCaption: caption !== undefined,
    words: {
      title: read('title', words),
      labels: Object.fromEntries(labels),
      caption: caption === OFFERED_CAPTION ? undefined : caption,
    },
    isVector: true,
  };
  return { options, theme: read('theme', choice(['light', 'dark'])) ?? 'light', paneSizes: sizes };
}

type Flag = [name: string, text: string];

/** The flags that differ from their defaults. The typed words come apart, because they need other quotes. */
export function figureFlags(
  { options, theme, paneSizes: sizes }: FigureChoices,
  panes: readonly string[],
  unit: Unit,
): { choices: Flag[]; typed: Flag[] } {
  const { area, background, outlines, hasCaption, words: { title, labels = {}, caption } = {} } = options;
  const { points, suffix } = UNITS[unit];
  const choices: [string, string | false | undefined][] = [
    ['width', options.printedWidth !== undefined && Number((options.printedWidth / points).toPrecision(12)) + suffix],
    ['pane-sizes', area === 'screen' && sizes && paneSizes.format(sizes)],
    ['theme', theme === 'dark' && background !== 'white' && theme],
    ['background', background === 'transparent' && background],
    ['outlines', outlines !== 'auto' && outlines],
    ...Object.entries(SWITCHES).map(([name, option]): [string, string | false] => [
      name,
      options[option] !== DEFAULT_FIGURE_OPTIONS[option] && (options[option] ? 'yes' : 'no'),
    ]),
  ];
  const typed: [string, string | false | undefined][] = [
    ['title', title || undefined],
    ...panes.map((pane): [string, string | undefined] => [LABEL + pane, labels[pane]]),
    ['caption', hasCaption && (caption ?? OFFERED_CAPTION)],
  ];
  const given = (flags: typeof typed): Flag[] => flags.filter((flag): flag is Flag => typeof flag[1] === 'string');
  return { choices: given(choices), typed: given(typed) };
}
