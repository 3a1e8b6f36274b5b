/** A picture as few, large shapes: what the SVG, PDF and TikZ writers are given. */
import { roundedTo } from '../../common/scalars.ts';
import type { Rect } from '../../picture/scene/affine.ts';
import type { Colour } from '../../picture/scene/colour.ts';
import { BASELINE_DROP } from '../../picture/scene/glyphs.ts';
import type { Pen, Points, Stroke, TextRole } from '../../picture/scene/pen.ts';

/** Paths with one style. Filled ones are closed. A path of one point is a dot as wide as the stroke. */
export interface PaintedPaths {
  readonly paths: Points[];
  readonly fill?: Colour;
  readonly stroke?: Stroke;
}

export interface Label {
  readonly x: number;
  readonly baseline: number;
  readonly size: number;
  readonly text: string;
  readonly colour: Colour;
  readonly role?: TextRole;
}

export interface Layer {
  readonly clip: Rect;
  readonly shapes: readonly PaintedPaths[];
  readonly labels: readonly Label[];
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  /** In points of 1/72 inch. Without a printed width, each format has a size of its own. */
  readonly printedWidth?: number;
  readonly layers: readonly Layer[];
  readonly title: string;
  /** Percent-encoded, so it is safe on one line of any format. */
  readonly link: string;
}

export const rounded = (value: number, decimals = 2): number => roundedTo(value, decimals);

const CIRCLE_SIDES = 32;

const circleOf = (x: number, y: number, radius: number): Points =>
  Array.from({ length: CIRCLE_SIDES + 1 }, (_, corner) => (2 * Math.PI * corner) / CIRCLE_SIDES).flatMap((angle) => [
    x + radius * Math.cos(angle),
    y + radius * Math.sin(angle),
  ]);

/** Merges each shape with the one before it if they have the same style. */
export class MergingPen implements Pen {
  readonly shapes: PaintedPaths[] = [];
  readonly labels: Label[] = [];
  private style = '';
  private paths: Points[] = [];

  area(loops: Points[], fill: Colour): void {
    for (const loop of loops) this.add(loop, [{ fill }]);
  }

  quad(corners: Points, fill: Colour, stroke?: Stroke): void {
    this.add(corners, [{ fill, stroke }]);
  }

  path(points: Points, stroke: Stroke): void {
    if (points.length >= 4) this.add(points, [{ stroke }]);
  }

  disc(x: number, y: number, radius: number, fill: Colour, stroke?: Stroke): void {
    // A rim is cheapest as a larger dot under the fill, but that would show through a fill that is not opaque.
    if (stroke && fill[3] < 1) {
      this.disc(x, y, radius, fill);
      this.path(circleOf(x, y, radius), stroke);
      return;
    }
    const rim = stroke?.width ?? 0;
    const outer = stroke ? [{ stroke: { colour: stroke.colour, width: 2 * radius + rim } }] : [];
    this.add([x, y], [...outer, { stroke: { colour: fill, width: 2 * radius - rim } }]);
  }

  text(x: number, y: number, size: number, text: string, colour: Colour, role?: TextRole): void {
    if (colour[3] > 0) this.labels.push({ x, baseline: y + BASELINE_DROP * size, size, text, colour, role });
  }

  private add(path: Points, styles: Omit<PaintedPaths, 'paths'>[]): void {
    const visible = styles.filter(
      ({ fill, stroke }) => (fill?.[3] ?? 0) > 0 || (stroke && stroke.width * stroke.colour[3] > 0),
    );
    if (visible.length === 0) return;
    const style = visible
      .map(({ fill, stroke }) => `${fill}/${stroke?.colour}/${stroke?.width}/${stroke?.dash}`)
      .join();
    if (style !== this.style) {
      this.style = style;
      this.paths = [];
      this.shapes.push(...visible.map((shape) => ({ ...shape, paths: this.paths })));
    }
    this.paths.push(path);
  }
}
