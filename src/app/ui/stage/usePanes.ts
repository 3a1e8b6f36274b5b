import { type RefObject, useLayoutEffect, useState } from 'react';
import { withDisplayOf } from '../../../config/settings/arrangement.ts';
import type { Rect } from '../../../picture/scene/affine.ts';
import { styleOf } from '../../../picture/scene/style.ts';
import { VIEWS } from '../../../picture/views/registry.ts';
import type { PictureShape } from '../../../picture/views/view.ts';
import { type AppState, type PaneId, useApp } from '../../state/store.ts';
import { arrangePanes, type StageSize } from './arrangePanes.ts';

/** In rem. */
const GAP = 0.5;
const HEAD_AND_LEGEND_HEIGHT = 4.5;

/** Returns text, so that React renders nothing after a change of weights that changes no shape. */
function shapesOf({ settings, pin }: AppState): string {
  const pictures = pin ? [withDisplayOf(pin, settings), settings] : [settings];
  return JSON.stringify(
    settings.views.map((view) =>
      pictures.map((own) => {
        const { aspect, ...shape } = VIEWS[view].finalShape(own, styleOf(own, 'light'));
        return { view, isPinned: own !== settings, ...shape, aspect: Number(aspect.toPrecision(2)) };
      }),
    ),
  );
}

/** The panes on show, and where they lie in `area`. There are no panes until `area` has been measured. */
export function usePanes(area: RefObject<HTMLElement | null>): (PaneId & { readonly box: Rect })[] {
  const groups: (PaneId & PictureShape)[][] = JSON.parse(useApp(shapesOf));
  const [stage, setStage] = useState<StageSize>();
  useLayoutEffect(() => {
    const element = area.current;
    if (!element) return;
    const measure = (): void => {
      const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      const { width, height } = element.getBoundingClientRect();
      setStage({
        width: Math.floor(width),
        height: Math.floor(height),
        gap: Math.round(GAP * rem),
        headAndLegend: HEAD_AND_LEGEND_HEIGHT * rem,
      });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [area]);
  const ids = groups.flat();
  return stage
    ? arrangePanes(groups, stage).map((box, at) => ({ view: ids[at].view, isPinned: ids[at].isPinned, box }))
    : [];
}
