/** The lines edge by edge, where edges differ: in the colours of their tiles, or in slow motion. */
import type { TileColour } from '../../model/colours.ts';
import { type Colour, fade, mix } from '../../scene/colour.ts';
import { boundariesInSight, heightsOf, linesInSight } from '../../scene/lines.ts';
import { drawCross, strokeWidth } from '../../scene/marks.ts';
import type { Pen, Stroke } from '../../scene/pen.ts';
import type { Scene } from '../../scene/scene.ts';
import { fillOf } from '../../scene/style.ts';
import { presence } from '../lattice/dots.ts';

/** The tile's colour on decorated lines, if tiles of that kind are drawn at all. */
function decoration({ style, layout }: Scene, colour: TileColour, column: number): Colour | undefined {
  const fill = fillOf(style, layout, { colour, column, height: 0 });
  return style.overlays.decorated && fill[3] > 0 ? fill : undefined;
}

function drawEdge(
  pen: Pen,
  scene: Scene,
  ends: number[],
  plain: Stroke,
  colour: Colour | undefined,
  opacity: number,
): void {
  const stroke = colour ? { colour, width: strokeWidth(scene, 0.2, 9) } : plain;
  if (opacity > 0) pen.path(scene.projection.points(ends), { ...stroke, colour: fade(stroke.colour, opacity) });
}

/** A line runs flat through a level's column, and climbs at its end. In mid-step it may have to step down instead. */
function drawLevelEdges(
  pen: Pen,
  scene: Scene,
  column: number,
  from: number,
  to: number,
  plain: Stroke,
  isBorn: boolean,
): void {
  const opacity = presence(scene, column + 1);
  const black = scene.layout.hasBlackTiles(column) && scene.layout.model.shape.hasBetaColumns;
  // Until its own level a line is frozen, and drawn dashed.
  if (isBorn)
    drawEdge(
      pen,
      scene,
      [column, from, column + 1, from],
      plain,
      black ? decoration(scene, 'black', column) : undefined,
      opacity,
    );
  if (to > from)
    drawEdge(pen, scene, [column + 1, from, column + 1, to], plain, decoration(scene, 'blue', column), opacity);
  if (to >= from) return;
  const colour = mix(plain.colour, scene.style.pushed, scene.motion?.emphasis ?? 0);
  drawEdge(pen, scene, [column + 1, from, column + 1, to], { ...plain, colour }, undefined, opacity);
}

/** A slanted edge is crossed out, then rubbed out, and comes back flat with the slide. */
function drawBetaEdge(
  pen: Pen,
  scene: Scene,
  column: number,
  from: number,
  to: number,
  plain: Stroke,
  line: number,
): void {
  const { motion, state, projection, style } = scene;
  const ends = [column, from, column + 1, to];
  const colour = decoration(scene, from - to > 0.5 ? 'green' : 'yellow', column);
  const wasSlanted = motion && state.valueAt(column, true, state.lineHeights(column, line, 1)[0]) === 1;
  if (!wasSlanted) {
    drawEdge(pen, scene, ends, plain, colour, presence(scene, column + 1));
    return;
  }
  const marked = motion.done('mark') * motion.emphasis;
  const cleared = motion.done('clear') * motion.emphasis;
  drawEdge(pen, scene, ends, plain, colour, Math.max(motion.done('slide'), 1 - 0.7 * marked - 0.3 * cleared));
  const cross = { colour: fade(style.ink, marked * (1 - motion.done('clear'))), width: strokeWidth(scene, 0.07, 4) };
  if (cross.colour[3] > 0)
    drawCross(pen, projection.point(column + 0.5, (from + to) / 2), 0.18 * projection.unit, cross);
}

/** A red tile is a flat edge of a level's column that no line takes. */
export function drawGaps(pen: Pen, scene: Scene): void {
  const { layout, projection, motion, state } = scene;
  const patch = projection.patch();
  for (const column of boundariesInSight(scene, layout.columns - 1).filter((at) => at >= 0 && layout.isLevel(at))) {
    const [low, high] = patch.heightsAt(column);
    const colour = decoration(scene, 'red', column);
    // Between the slide and its coins, a level's gaps are not settled.
    const hasHoles = motion?.hasSlid && layout.model.shape.hasBetaColumns;
    if (!colour || (hasHoles && !motion.hasMoved(layout.levelsLeft(column + 1)))) continue;
    const shown = motion?.stateOn(column + 1) ?? state;
    const top = Math.min(high, layout.betasRight(column) - 1);
    for (let height = Math.max(low, -layout.levelsLeft(column)); height <= top; height++) {
      if (shown.valueAt(column, false, height) === 0) continue;
      pen.path(projection.points([column + 0.3, height, column + 0.7, height]), {
        colour,
        width: strokeWidth(scene, 0.2, 9),
      });
    }
  }
}

/** `strokeOf` gives a line's plain stroke. */
export function drawEdges(pen: Pen, scene: Scene, strokeOf: (line: number) => Stroke): void {
  const { layout, projection } = scene;
  const patch = projection.patch(3);
  for (const boundary of boundariesInSight(scene, layout.lastBoundary).filter((at) => at > 0)) {
    const column = boundary - 1;
    const [first, inSight] = linesInSight(scene, boundary, patch.heightsAt(boundary));
    const count = Math.max(0, inSight - first);
    const starts = heightsOf(scene, column, first, count);
    const ends = heightsOf(scene, boundary, first, count);
    for (let index = 0; index < count; index++) {
      const line = first + index;
      const isBorn = line < layout.levelsLeft(column);
      if (!layout.isLevel(column)) drawBetaEdge(pen, scene, column, starts[index], ends[index], strokeOf(line), line);
      else drawLevelEdges(pen, scene, column, starts[index], ends[index], strokeOf(line), isBorn);
    }
  }
}
