/** Draws a view's backdrop with a shader: of tiles, of their shares, or of a field. */

import { GlProgram, Shader, State, Texture, type UniformData, UniformGroup, type WebGLRenderer } from 'pixi.js';
import { apply, boundsOf, compose, cornersOf, grow, overlap } from '../scene/affine.ts';
import { latticeCorners } from '../scene/cells.ts';
import { CLEAR, type Colour } from '../scene/colour.ts';
import type { Backdrop, Scene } from '../scene/scene.ts';
import { NO_SHADING } from '../scene/style.ts';
import { compile } from './compile.ts';
import { numberedCorners } from './corners.ts';
import type { PaneTextures } from './paneTextures.ts';
import vertex from './shaders/backdrop.vert?raw';
import draftTiles from './shaders/draftTiles.frag?raw';
import prelude from './shaders/prelude.glsl?raw';
import shares from './shaders/shares.frag?raw';
import tileAt from './shaders/tileAt.glsl?raw';
import tiles from './shaders/tiles.frag?raw';
import vertexField from './shaders/vertexField.frag?raw';
import { planShares, planSites, planVertexField, type TexturePlan } from './texturePlans.ts';

const FRAGMENTS = {
  tiles: tileAt + tiles,
  draftTiles: tileAt + draftTiles,
  shares,
  draftShares: `#define DRAFT\n${shares}`,
  vertexField,
};
type ShaderName = keyof typeof FRAGMENTS;
type Values = Record<string, number | number[]>;

/** In pixels. One sample a pixel makes noise of narrower tiles. */
const LEAST_DRAFT_COLUMN = 2.5;
/** In pixels. Corners further out would cost the places between them their precision. */
const FARTHEST_DRAFT_CORNER = 20_000;

/** Pixi keeps one program for each source. */
function glProgramOf(name: ShaderName, hasRamp = false, isShaded = false): GlProgram {
  const fragment = `#version 300 es\n${hasRamp ? '#define RAMP\n' : ''}${isShaded ? '#define SHADED\n' : ''}${prelude}${FRAGMENTS[name]}`;
  return GlProgram.from({ vertex, fragment, name });
}

const premultiplied = (colours: readonly Colour[]): number[] =>
  colours.flatMap(([red, green, blue, opacity]) => [red, green, blue, 255].map((channel) => (channel * opacity) / 255));

function uniformFor(value: number | number[]): UniformData {
  if (typeof value === 'number') return { value, type: 'f32' };
  return {
    value: new Float32Array(value),
    type: value.length === 2 ? 'vec2<f32>' : 'vec4<f32>',
    size: Math.ceil(value.length / 4),
  };
}

function choose(backdrop: Backdrop, { layout, projection, isDraft }: Scene): [ShaderName, TexturePlan] | undefined {
  if (backdrop.type === 'vertexField')
    return ['vertexField', planVertexField(backdrop.vertexField, layout, projection, isDraft)];
  const isTooFine = isDraft && projection.columnWidth < LEAST_DRAFT_COLUMN;
  const sites = backdrop.type === 'tiles' && !isTooFine && planSites(backdrop.source, projection);
  if (sites) return [isDraft ? 'draftTiles' : 'tiles', sites];
  return (
    backdrop.source.pyramid && [
      isDraft ? 'draftShares' : 'shares',
      planShares(backdrop.source.pyramid, projection, isDraft),
    ]
  );
}

/** In the order of a strip. A draft spares the pixels outside the region, but an upright rectangle is placed more exactly. */
function cornersToFill({ layout, projection, isDraft }: Scene): [number, number][] {
  const corners = latticeCorners(layout, layout.columns, 2).map((corner) => apply(projection.matrix, ...corner));
  const isNear = corners.flat().every((pixels) => Math.abs(pixels) < FARTHEST_DRAFT_CORNER);
  if (isDraft && isNear) return corners;
  // A card rounds corners to its own grid, which would shift the picture, and differently in each tile of an export.
  const onPixels = corners.map(([x, y]): [number, number] => [Math.round(x), Math.round(y)]);
  const rect = overlap(grow(boundsOf(onPixels), 3), projection.sight);
  const [topLeft, topRight, bottomRight, bottomLeft] = cornersOf(rect);
  return rect.width * rect.height > 0 ? [topLeft, topRight, bottomLeft, bottomRight] : [];
}

function colourUniforms(backdrop: Backdrop): Values {
  const stroke = backdrop.type === 'vertexField' ? backdrop.levelLines : backdrop.outline;
  const shared = {
    uRamp: premultiplied(backdrop.ramp ?? new Array(9).fill(CLEAR)),
    uStroke: premultiplied([stroke?.colour ?? CLEAR]),
    uStrokeWidth: stroke?.width ?? 0,
  };
  if (backdrop.type === 'vertexField') return { ...shared, uSpacing: backdrop.levelLines?.spacing ?? 0 };
  const { red, blue, yellow, green, paleRed, paleBlue, black } = backdrop.colours;
  const uColours = premultiplied([red, blue, yellow, green, paleRed, paleBlue, black]);
  return {
    ...shared,
    uColours,
    uBlackMerge: backdrop.blackMerge ?? 0,
    uShading: [...(backdrop.shading ?? NO_SHADING)],
  };
}

export class Backdrops {
  private readonly geometry = numberedCorners(1);
  private readonly state = State.for2d();
  private readonly shaders = new Map<GlProgram, Shader>();
  private readonly compiled = new Set<GlProgram>();

  constructor(private readonly renderer: WebGLRenderer) {
    // A growing picture needs these, and compiling one in mid-run would stall it.
    for (const name of ['tiles', 'draftTiles', 'shares', 'draftShares'] as const) this.compileOnce(glProgramOf(name));
  }

  draw(backdrop: Backdrop, scene: Scene, textures: PaneTextures): void {
    const { layout, projection } = scene;
    const corners = cornersToFill(scene);
    const chosen = layout.columns > 0 && corners.length > 0 ? choose(backdrop, scene) : undefined;
    if (!chosen || chosen[1].texelWindow.width * chosen[1].texelWindow.height === 0) return;
    const [program, plan] = chosen;
    const isShaded = program !== 'vertexField' && Boolean(layout.model.shadesAt);
    const toPlace = compose(plan.place, projection.inverse);
    const shader = this.shaderWith(glProgramOf(program, Boolean(backdrop.ramp), isShaded), {
      ...plan.uniforms,
      ...colourUniforms(backdrop),
      uTexels: [plan.texelWindow.width, plan.texelWindow.height],
      uCorners: corners.flatMap((corner) => [...corner, ...apply(toPlace, ...corner)]),
      uLinear: toPlace.slice(0, 4),
    });
    const [first, second = first] = textures.load(plan, program === 'vertexField');
    Object.assign(shader.resources, { uFirst: first, uSecond: second });
    shader.groups[100] = this.renderer.globalUniforms.bindGroup;
    this.renderer.encoder.draw({ geometry: this.geometry, shader, state: this.state });
    // Pixi gives up on a shader that holds a destroyed texture.
    Object.assign(shader.resources, { uFirst: Texture.EMPTY.source, uSecond: Texture.EMPTY.source });
    textures.sweep();
  }

  private compileOnce(program: GlProgram): void {
    if (!this.compiled.has(program)) compile(this.renderer, new Shader({ glProgram: program }));
    this.compiled.add(program);
  }

  private shaderWith(program: GlProgram, values: Values): Shader {
    let shader = this.shaders.get(program);
    if (!shader) {
      this.compileOnce(program);
      const uniforms = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, uniformFor(value)]));
      shader = new Shader({
        glProgram: program,
        resources: { values: new UniformGroup(uniforms), uFirst: Texture.EMPTY.source, uSecond: Texture.EMPTY.source },
      });
      this.shaders.set(program, shader);
    }
    for (const [name, value] of Object.entries(values))
      shader.resources.values.uniforms[name] = uniformFor(value).value;
    return shader;
  }
}
