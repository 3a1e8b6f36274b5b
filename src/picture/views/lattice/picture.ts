import type { Layout } from '../../../math/engine/layout.ts';
import type { Affine } from '../../scene/affine.ts';
import type { Backdrop } from '../../scene/backdrop.ts';
import type { Insets } from '../../scene/camera.ts';
import type { Pen } from '../../scene/pen.ts';
import type { Scene } from '../../scene/scene.ts';
import type { Style } from '../../scene/style.ts';
import type { Target } from '../../scene/target.ts';

/** How a view lays the lattice out in its plane, and what it draws there. */
export interface LatticePicture {
  /** Whether the picture shows the phases of a step. */
  readonly moves: boolean;
  /** Whether its plane spreads the rows of a long growth run. */
  readonly spreadsRows?: boolean;
  /** Whether the picture is the tiling's region, and so is clipped to the region's outline. */
  readonly isRegion?: boolean;
  /** Whether the picture is the ground under a surface, which has to hold every particle of any sample. */
  readonly isGround?: boolean;
  /** From (boundary, height) to the view's plane. `step` may lie between two steps. */
  plane(layout: Layout, step: number, style: Style): Affine;
  stagger?(layout: Layout, boundary: number): number;
  /** Points (boundary, height) that a fitted camera must show. */
  extent(layout: Layout): readonly (readonly [number, number])[];
  /** CSS pixels kept free beside a fitted picture. */
  insets?(style: Style, layout: Layout): Partial<Insets>;
  backdrop(scene: Scene): Backdrop | undefined;
  draw(pen: Pen, scene: Scene): void;
  pick(scene: Scene, boundary: number, height: number): Target | undefined;
}
