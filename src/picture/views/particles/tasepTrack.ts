/** The leftmost particles side by side on one line, at the foot of the pane. */

import { clamp } from '../../../common/scalars.ts';
import { fade } from '../../scene/colour.ts';
import { framedRange } from '../../scene/longRuns.ts';
import { drawMark, markOfFate } from '../../scene/marks.ts';
import { leftmostOf } from '../../scene/overlays.ts';
import { boxCorners, type Pen } from '../../scene/pen.ts';
import type { Scene } from '../../scene/scene.ts';
import { type Style, tint } from '../../scene/style.ts';

const TRACK_HEIGHT = 48;

/** In CSS pixels. */
export const trackHeight = ({ overlays }: Style): number => (overlays.tasep ? TRACK_HEIGHT : 0);

export function drawTasepTrack(pen: Pen, scene: Scene): void {
  const { layout, style, motion, pane, pixelRatio, state } = scene;
  const levels = layout.levels;
  if (!style.overlays.tasep || levels === 0) return;
  const reach = framedRange(layout.model, layout.step, state);
  const first = Math.max(-levels, Math.floor(reach[0]));
  const end = Math.min(layout.time, Math.ceil(reach[1]));
  const sites = end - first;
  const spacing = Math.min(26 * pixelRatio, (pane.width - 40 * pixelRatio) / sites);
  const xOf = (height: number): number => pane.x + pane.width / 2 + (height - first - (sites - 1) / 2) * spacing;
  const top = pane.y + pane.height - TRACK_HEIGHT * pixelRatio;
  const y = top + 18 * pixelRatio;
  if (scene.isZoomed) pen.quad(boxCorners(pane.x, top, pane.width, TRACK_HEIGHT * pixelRatio), style.paper);
  pen.path([xOf(first - 0.5), y, xOf(end - 0.5), y], { colour: tint(style, 0.3), width: pixelRatio });
  const roomForZero = Math.min(-first, end - 1) * spacing > 24 * pixelRatio;
  for (const height of new Set([first, ...(roomForZero ? [0] : []), end - 1])) {
    pen.text(xOf(height), y + 20 * pixelRatio, 11 * pixelRatio, String(height), tint(style, 0.7));
  }

  if (spacing < 4 * pixelRatio) {
    // Too close for dots: each bar shows the fraction of its sites that are taken.
    const perBar = Math.ceil((1.5 * pixelRatio) / spacing);
    const taken = new Array<number>(Math.ceil(sites / perBar)).fill(0);
    for (let level = 1; level <= levels; level++)
      taken[clamp(Math.floor((state.leftmost(level) - first) / perBar), 0, taken.length - 1)]++;
    for (const [bar, count] of taken.entries()) {
      const left = Math.round(xOf(bar * perBar + first - 0.5));
      const right = Math.round(xOf((bar + 1) * perBar + first - 0.5));
      pen.quad(boxCorners(left, y - 8 * pixelRatio, right - left, 16 * pixelRatio), fade(style.tasep, count / perBar));
    }
    return;
  }
  for (let height = first; height < end; height++) pen.disc(xOf(height), y, 0.1 * spacing, tint(style, 0.4));
  for (let level = 1; level <= levels; level++) {
    const placement = { x: xOf(leftmostOf(scene, level)), y, radius: 0.38 * spacing };
    const boundary = layout.columnOfLevel(level) + 1;
    const strength = motion && boundary <= layout.columns ? motion.markStrength(level) : 0;
    const fate = strength > 0 && motion?.fateOf({ boundary, line: level - 1 });
    const marked = fate ? strength : 0;
    pen.disc(placement.x, y, placement.radius, fade(style.tasep, 1 - marked));
    if (fate) drawMark(pen, style, markOfFate(fate), { ...placement, opacity: marked });
  }
}
