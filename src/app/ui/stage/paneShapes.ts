import { withDisplayOf } from '../../../config/settings/arrangement.ts';
import { DEFAULTS, type Settings } from '../../../config/settings/schema.ts';
import { styleOf } from '../../../picture/scene/style.ts';
import { VIEWS } from '../../../picture/views/registry.ts';
import type { PictureShape } from '../../../picture/views/view.ts';
import type { AppState, PaneId } from '../../state/store.ts';
import { LONE_WEIGHT } from './arrangePanes.ts';

/** Whoever adds one view to the paper's three wants to look at that view. */
function addedView({ views }: Settings): PaneId['view'] | undefined {
  const further = views.filter((view) => !DEFAULTS.views.includes(view));
  return further.length === 1 && views.length > DEFAULTS.views.length ? further[0] : undefined;
}

/** For each view on show, the shape of its picture, after that of the pinned picture if there is one. */
export function paneShapes({ settings, pin }: Pick<AppState, 'settings' | 'pin'>): (PaneId & PictureShape)[][] {
  const pictures = pin ? [withDisplayOf(pin, settings), settings] : [settings];
  const largest = pin ? undefined : addedView(settings);
  return settings.views.map((view) =>
    pictures.map((own) => {
      const { aspect, insets, weight } = VIEWS[view].finalShape(own, styleOf(own, 'light'));
      return {
        view,
        isPinned: own !== settings,
        aspect: Number(aspect.toPrecision(2)),
        insets,
        weight: view === largest ? Math.max(LONE_WEIGHT, weight ?? 0) : weight,
      };
    }),
  );
}
