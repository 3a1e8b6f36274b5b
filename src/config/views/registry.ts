/** Every view, by the name that links use, with the settings that only that view has. */

import { mergedSettings, type ValuesOf } from '../values/setting.ts';
import { intertwiningSettings } from './intertwining.ts';
import { loopsSettings } from './loops.ts';
import { probabilitiesSettings } from './probabilities.ts';
import { statisticsSettings } from './statistics.ts';
import { surfaceSettings } from './surface.ts';
import { unfoldSettings } from './unfold.ts';

const SETTINGS_BY_VIEW = {
  tiling: {},
  particles: {},
  lines: {},
  probabilities: probabilitiesSettings,
  height: {},
  fluctuation: {},
  statistics: statisticsSettings,
  surface: surfaceSettings,
  unfold: unfoldSettings,
  intertwining: intertwiningSettings,
  loops: loopsSettings,
};

export type ViewName = keyof typeof SETTINGS_BY_VIEW;
export const VIEW_NAMES = Object.keys(SETTINGS_BY_VIEW) as ViewName[];

/** The settings of all views together. */
export const VIEW_SETTINGS = mergedSettings(Object.values(SETTINGS_BY_VIEW));
export type ViewSettings = ValuesOf<typeof VIEW_SETTINGS>;
export const VIEW_SETTING_NAMES = Object.keys(VIEW_SETTINGS) as (keyof ViewSettings)[];

export const settingNamesOfView = (view: ViewName): string[] => Object.keys(SETTINGS_BY_VIEW[view]);
