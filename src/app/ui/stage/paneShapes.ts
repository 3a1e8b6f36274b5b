import { withDisplayOf } from '../../../config/settings/arrangement.ts';
import { DEFAULTS, type Settings } from '../../../config/settings/schema.ts';
import { styleOf } from '../../../picture/scene/style.ts';
import { VIEWS } from '../../../picture/views/registry.ts';
import { SLOW_MOTION_SPEED } from '../../playback/clock.ts';
import type { AppState, PaneId } from '../../state/store.ts';
import { FEW_VIEWS, HEAVY_WEIGHT, type StageShape } from './arrangePanes.ts';

/** More views than this could not all be large. */
const MAX_ADDED_VIEWS = 2;

/** Whoever adds a view or two to the paper's three wants to look at the added ones. */
function addedViews({ views }: Settings): PaneId['view'][] {
  const hasPapersViews = DEFAULTS.views.every((view) => views.includes(view));
  const added = views.filter((view) => !DEFAULTS.views.includes(view));
  return hasPapersViews && added.length <= MAX_ADDED_VIEWS ? added : [];
}

/** For each view shown, the shape of its picture, after that of the pinned picture if there is one. */
export function paneShapes(state: Pick<AppState, 'settings' | 'pin' | 'slideshow'>): (PaneId & StageShape)[][] {
  const { settings, pin, slideshow } = state;
  const pictures = pin ? [withDisplayOf(pin, settings), settings] : [settings];
  const added = pin ? [] : addedViews(settings);
  const shapes: (PaneId & StageShape)[][] = settings.views.map((view) =>
    pictures.map((own) => {
      const { aspect, insets, weight } = VIEWS[view].finalShape(own, styleOf(own, 'light'));
      return {
        view,
        isPinned: own !== settings,
        aspect: Number(aspect.toPrecision(2)),
        insets,
        weight: added.includes(view) ? Math.max(HEAVY_WEIGHT, weight ?? 0) : weight,
      };
    }),
  );
  // A class follows a slide, or a step in slow motion, in all views alike.
  const isTaught = Boolean(slideshow) || settings.speed === SLOW_MOTION_SPEED;
  const hasLead = shapes.length === FEW_VIEWS && !pin && !isTaught && shapes.every(([{ weight }]) => !weight);
  return hasLead ? shapes.with(0, [{ ...shapes[0][0], isLead: true }]) : shapes;
}
