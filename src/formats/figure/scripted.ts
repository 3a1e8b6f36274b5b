/** Which figures the command and the library can draw. */

import { DEFAULTS, DISPLAY_NAMES, type Settings } from '../../config/settings/schema.ts';
import { settingNamesOfView, VIEW_NAMES, VIEW_SETTING_NAMES, type ViewName } from '../../config/views/registry.ts';
import { VIEWS } from '../../picture/views/registry.ts';
import { viewNeeds } from '../../picture/views/view.ts';

/** A view with data of its own gets that data from the page's workers. */
export const isDrawnByScripts = (view: ViewName, settings: Settings): boolean =>
  VIEWS[view].hasVectorForm && !viewNeeds(VIEWS[view], 'ownData', settings);

export const SCRIPTED_VIEWS = VIEW_NAMES.filter((view) => isDrawnByScripts(view, DEFAULTS));

const NAMES_NOT_DRAWN: readonly string[] = ['speed', 'boundary', 'height', 'count', ...VIEW_SETTING_NAMES];

/** The display settings on which such a figure can depend. */
export const DRAWING_NAMES: readonly string[] = [
  ...DISPLAY_NAMES.filter((name) => !NAMES_NOT_DRAWN.includes(name)),
  ...SCRIPTED_VIEWS.flatMap(settingNamesOfView),
];
