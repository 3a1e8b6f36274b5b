/** The controls that a slide or a link can ask for by name, in place of the whole panel. */

import type { Control } from '../models/controls.ts';
import { definitionOf, type ModelSettings } from '../models/registry.ts';
import { ParseError, quoted } from '../values/parseError.ts';
import { countScale } from '../values/scales.ts';
import type { ValueType } from '../values/valueTypes.ts';
import { isShortList } from '../values/weightList.ts';
import { maxSize, type Settings } from './schema.ts';

/** Another sample, the timeline, clearing the chosen coins, the arctic curve's switch, and the sample's numbers. */
export const GENERAL_CONTROLS = ['seed', 'time', 'coins', 'curve', 'readout'] as const;
export type GeneralControl = (typeof GENERAL_CONTROLS)[number];

export const isGeneralControl = (name: string): name is GeneralControl =>
  GENERAL_CONTROLS.some((general) => general === name);

/** The rows of the panel that decide the law: the size, and those that the model asks for. */
export function lawControls(settings: Settings): Control<ModelSettings>[] {
  const definition = definitionOf(settings);
  const hint = definition.sizeHint(settings);
  const scale = countScale(maxSize(settings));
  return [{ type: 'number', name: 'size', label: 'Size', hint, scale }, ...definition.controls(settings)];
}

export type CompactControl = Extract<Control<ModelSettings>, { type: 'number' | 'list' | 'choice' }>;

const fitsIntoBar = (control: Control<ModelSettings>, settings: Settings): boolean =>
  control.type === 'list'
    ? isShortList(settings[control.name] as readonly number[])
    : ['number', 'choice'].includes(control.type);

/** The rows that fit into a bar. `time` names the timeline, and never a model's number of steps. */
export const compactControls = (settings: Settings): CompactControl[] =>
  lawControls(settings).filter(
    (control): control is CompactControl => fitsIntoBar(control, settings) && !isGeneralControl(control.name),
  );

/** A view's name stands for the buttons, the menu and the footer of its pane. */
export const offeredControls = (settings: Settings): string[] => [
  ...new Set([...compactControls(settings).map(({ name }) => name), ...GENERAL_CONTROLS, ...settings.views]),
];

const NO_CONTROLS = 'none';

export const controlList = (offered: readonly string[]): ValueType<readonly string[]> => ({
  allowed: `${NO_CONTROLS}, or any of ${offered.join(', ')}, split by ","`,
  format: (names) => names.join() || NO_CONTROLS,
  parse(text) {
    const names = text.split(',').map((name) => name.trim().toLowerCase());
    if (names.join() === NO_CONTROLS) return [];
    const unknown = names.find((name) => !offered.includes(name));
    if (unknown === undefined) return [...new Set(names)];
    throw new ParseError(`${names.length > 1 ? `names ${quoted(unknown)}, which ` : ''}is no control of this picture`);
  },
});
