/** The tiling in slow motion: destroy, slide, outline the holes, fill them. */
import { type Tile, tilesOf, tileValue } from '../../model/tiles.ts';
import { cellsOf, lineThrough, tileCorners } from '../../scene/cells.ts';
import type { Colour } from '../../scene/colour.ts';
import { CLEAR, fade, mix, WHITE } from '../../scene/colour.ts';
import { drawMark, markOfFate, strokeWidth, tileOutline } from '../../scene/marks.ts';
import type { Motion } from '../../scene/motion.ts';
import type { Pen } from '../../scene/pen.ts';
import { lerp } from '../../scene/scalars.ts';
import type { Scene } from '../../scene/scene.ts';
import { fillOf } from '../../scene/style.ts';
import { drawDimer, drawOverlaidLine, type Placing, showsDimers } from './tileDecor.ts';

/** A tile `share` of its way from one place to another. */
function placing({ projection }: Scene, from: Tile, to = from, share = 0): Placing {
  const shift = [(to.column - from.column) * share, (to.height - from.height) * share];
  return (lattice) => projection.points(lattice.map((value, index) => value + shift[index % 2]));
}

function centreOf(corners: number[]): [number, number] {
  return [
    (corners[0] + corners[2] + corners[4] + corners[6]) / 4,
    (corners[1] + corners[3] + corners[5] + corners[7]) / 4,
  ];
}

/** Shrinks a tile about its centre. */
function scaled(scene: Scene, tile: Tile, place: Placing, size: number): Placing {
  const centre = centreOf(place(tileCorners(scene.layout, tile)));
  return (lattice) => place(lattice).map((value, index) => lerp(centre[index % 2], value, size));
}

function drawTile(pen: Pen, scene: Scene, tile: Tile, place: Placing, opacity = 1, paled = 0): void {
  if (opacity <= 0) return;
  const { layout, style } = scene;
  const fill = fillOf(style, layout, tile);
  const outline = tileOutline(scene);
  const stroke = outline && { ...outline, colour: fade(outline.colour, opacity) };
  if (fill[3] > 0) pen.quad(place(tileCorners(layout, tile)), fade(mix(fill, WHITE, paled), opacity), stroke);
  if (style.overlays.lines) drawOverlaidLine(pen, scene, place(lineThrough(tile)), opacity);
  if (showsDimers(scene)) drawDimer(pen, scene, tile, place, opacity);
}

function drawCross(pen: Pen, scene: Scene, [x, y]: [number, number], size: number, colour: Colour): void {
  const stroke = { colour, width: strokeWidth(scene, 0.07, 5) };
  const arm = 0.3 * size * scene.projection.columnWidth;
  pen.path([x - arm, y - arm, x + arm, y + arm], stroke);
  pen.path([x - arm, y + arm, x + arm, y - arm], stroke);
}

function drawArrow(pen: Pen, scene: Scene, [x, y]: [number, number], from: Tile, to: Tile, colour: Colour): void {
  const { matrix, columnWidth } = scene.projection;
  // The diamond's centre moves one column along with each step, so there even the tiles that stay have a direction.
  const columns = to.column - from.column - scene.layout.model.shape.columnsPerStep;
  const rise = to.height - from.height;
  const dx = matrix[0] * columns + matrix[2] * rise;
  const dy = matrix[1] * columns + matrix[3] * rise;
  if (columns === 0 && rise === 0) return;
  const scale = (0.4 * columnWidth) / Math.hypot(dx, dy);
  const u = dx * scale;
  const v = dy * scale;
  const stroke = { colour, width: strokeWidth(scene, 0.06, 4) };
  pen.path([x - u, y - v, x + u, y + v], stroke);
  pen.path(
    [x + 0.3 * u - 0.6 * v, y + 0.3 * v + 0.6 * u, x + u, y + v, x + 0.3 * u + 0.6 * v, y + 0.3 * v - 0.6 * u],
    stroke,
  );
}

function drawOldTiles(pen: Pen, scene: Scene, motion: Motion): void {
  const { shuffle, emphasis } = motion;
  const { style, layout } = scene;
  const marked = motion.done('mark') * emphasis;
  const cleared = motion.done('clear');
  const slid = motion.done('slide');
  for (const tile of tilesOf(shuffle.before, scene.projection.patch(layout.period + 2))) {
    const destination = shuffle.destination(tile);
    const place = placing(scene, tile, destination, slid);
    const centre = centreOf(place(tileCorners(layout, tile)));
    const visible = fillOf(style, layout, tile)[3] > 0;
    if (!destination) {
      drawTile(pen, scene, tile, scaled(scene, tile, place, 1 - 0.6 * cleared), 1 - cleared, 0.55 * marked);
      if (visible) drawCross(pen, scene, centre, 1 - 0.6 * cleared, fade(style.outline, marked * (1 - cleared)));
      continue;
    }
    const opacity = destination.column < layout.columns ? 1 : 1 - slid;
    drawTile(pen, scene, tile, place, opacity);
    const strength = marked * opacity * (1 - motion.done('holes'));
    if (style.overlays.arrows && visible && strength > 0) {
      drawArrow(
        pen,
        scene,
        centre,
        tile,
        destination,
        fade(tile.colour === 'yellow' ? style.outline : WHITE, strength),
      );
    }
  }
}

/** Each hole is a set of cells that the tiles which could appear join together. */
function holesInSight(scene: Scene, { shuffle }: Motion): { cells: number[][]; rims: number[][] } {
  const { layout, projection } = scene;
  const patch = projection.patch();
  const cells: number[][] = [];
  const rims: number[][] = [];
  for (let boundary = patch.firstColumn; boundary <= Math.min(layout.columns, patch.lastColumn); boundary++) {
    const [low, high] = patch.heightsAt(boundary);
    const top = Math.min(high, layout.betasRight(boundary) - 1);
    for (let height = Math.max(low, -layout.levelsLeft(boundary)); height <= top; height++) {
      for (const { corners, sides } of cellsOf(layout, boundary, height)) {
        const walls = sides.filter(({ tile }) => !shuffle.isPossible(tile));
        if (walls.length === sides.length || sides.some(({ tile }) => shuffle.isKept(tile))) continue;
        cells.push(projection.points(corners));
        rims.push(...walls.map(({ ends }) => projection.points(ends)));
      }
    }
  }
  return { cells, rims };
}

function drawShuffle(pen: Pen, scene: Scene, motion: Motion): void {
  const { shuffle } = motion;
  const { layout, style, projection } = scene;
  const outlined = motion.done('holes') * (1 - motion.done('settle')) * motion.emphasis;
  const holes = outlined > 0 ? holesInSight(scene, motion) : { cells: [], rims: [] };
  for (const cell of holes.cells) pen.quad(cell, fade(style.accent, 0.12 * outlined));
  drawOldTiles(pen, scene, motion);
  for (const tile of motion.done('slide') > 0 ? tilesOf(shuffle.after, projection.patch()) : []) {
    const place = placing(scene, tile);
    if (!shuffle.isKept(tile)) {
      const filled = motion.doneAtLevel('coins', layout.levelsLeft(tile.column + 1));
      drawTile(pen, scene, tile, scaled(scene, tile, place, lerp(0.3, 1, filled)), filled);
    } else if (tile.colour === 'black' && tile.column >= shuffle.before.layout.columns) {
      // The new block's particles were no tiles before, but those that cannot choose are settled already.
      drawTile(pen, scene, tile, place, motion.done('slide') ** 4);
    }
  }
  const stroke = { colour: fade(style.accent, outlined), width: strokeWidth(scene, 0.09, 5) };
  for (const rim of holes.rims) pen.path(rim, { colour: fade(WHITE, outlined ** 3), width: 1.7 * stroke.width });
  for (const rim of holes.rims) pen.path(rim, stroke);
}

/** The sequential chain has no shuffle. Its black lozenges are the particles, and the others follow them. */
function drawLozengeStep(pen: Pen, scene: Scene, motion: Motion): void {
  const { shuffle } = motion;
  const { layout, style, projection } = scene;
  const moved = (tile: Tile): number => motion.doneAtLevel('coins', tile.column + 1);
  const old = [...tilesOf(shuffle.before, projection.patch())];
  for (const tile of old.filter(({ colour }) => colour !== 'black')) {
    drawTile(pen, scene, tile, placing(scene, tile), tileValue(shuffle.after, tile) === 1 ? 1 : 1 - moved(tile) ** 2);
  }
  for (const tile of tilesOf(shuffle.after, projection.patch())) {
    const isNew = tile.colour !== 'black' && tileValue(shuffle.before, tile) === 0;
    if (isNew) drawTile(pen, scene, tile, placing(scene, tile), moved(tile));
  }
  for (const tile of old.filter(({ colour }) => colour === 'black')) {
    const fate = shuffle.fate(tile.column + 1, tile.height);
    const to = fate === 'pushed' || fate === 'jumps' ? { ...tile, height: tile.height + 1 } : tile;
    const place = placing(scene, tile, to, moved(tile));
    drawTile(pen, scene, tile, place);
    const [x, y] = centreOf(place(tileCorners(layout, tile)));
    const spot = {
      x,
      y,
      radius: 0.15 * projection.unit,
      opacity: motion.marked(tile.column + 1),
      upward: style.turn < 90,
    };
    pen.disc(x, y, 1.8 * spot.radius, spot.opacity > 0 ? fade(style.paper, spot.opacity) : CLEAR);
    drawMark(pen, style, markOfFate(fate), spot);
  }
}

export function drawTilingMotion(pen: Pen, scene: Scene, motion: Motion): void {
  (scene.layout.model.shape.hasBetaColumns ? drawShuffle : drawLozengeStep)(pen, scene, motion);
}
