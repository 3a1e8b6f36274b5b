/** Draws a view's backdrop with one of three shaders. */
import { GlProgram, Shader, State, Texture, type UniformData, UniformGroup, type WebGLRenderer } from 'pixi.js';
import { apply, boundsOf, compose, grow, overlap } from '../scene/affine.ts';
import { latticeCorners } from '../scene/cells.ts';
import { CLEAR, type Colour } from '../scene/colour.ts';
import type { Backdrop, Scene } from '../scene/scene.ts';
import { compile } from './compile.ts';
import { numberedCorners } from './corners.ts';
import type { PaneTextures } from './paneTextures.ts';
import vertex from './shaders/backdrop.vert?raw';
import prelude from './shaders/prelude.glsl?raw';
import shares from './shaders/shares.frag?raw';
import tiles from './shaders/tiles.frag?raw';
import vertexField from './shaders/vertexField.frag?raw';
import { planShares, planSites, planVertexField, type TexturePlan } from './texturePlans.ts';

const FRAGMENTS = { tiles, shares, vertexField };
type ShaderName = keyof typeof FRAGMENTS;
type Values = Record<string, number | number[]>;

const glProgramOf = (program: ShaderName): GlProgram =>
  GlProgram.from({ vertex, fragment: prelude + FRAGMENTS[program], name: program });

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

function choose(backdrop: Backdrop, { layout, projection }: Scene): [ShaderName, TexturePlan] | undefined {
  if (backdrop.type === 'vertexField')
    return ['vertexField', planVertexField(backdrop.vertexField, layout, projection)];
  const sites = backdrop.type === 'tiles' && planSites(backdrop.source, projection);
  if (sites) return ['tiles', sites];
  return backdrop.source.pyramid && ['shares', planShares(backdrop.source.pyramid, projection)];
}

function colourUniforms(backdrop: Backdrop): Values {
  const stroke = backdrop.type === 'vertexField' ? backdrop.levelLines : backdrop.outline;
  const shared = {
    uRamp: premultiplied(backdrop.ramp ?? new Array(9).fill(CLEAR)),
    uUsesRamp: backdrop.ramp ? 1 : 0,
    uStroke: premultiplied([stroke?.colour ?? CLEAR]),
    uStrokeWidth: stroke?.width ?? 0,
  };
  if (backdrop.type === 'vertexField') return { ...shared, uSpacing: backdrop.levelLines?.spacing ?? 0 };
  const { red, blue, yellow, green, paleRed, paleBlue, black } = backdrop.colours;
  return { ...shared, uColours: premultiplied([red, blue, yellow, green, paleRed, paleBlue, black]) };
}

export class Backdrops {
  private readonly geometry = numberedCorners(1);
  private readonly state = State.for2d();
  private readonly shaders = new Map<ShaderName, Shader>();
  private readonly compiled = new Set<ShaderName>();

  constructor(private readonly renderer: WebGLRenderer) {
    // A growing picture needs both, and compiling one in mid-run would stall it.
    this.compileOnce('tiles');
    this.compileOnce('shares');
  }

  draw(backdrop: Backdrop, scene: Scene, textures: PaneTextures): void {
    const { layout, projection } = scene;
    const corners = latticeCorners(layout, layout.columns, 2).map((corner) => apply(projection.matrix, ...corner));
    const rect = overlap(grow(boundsOf(corners), 2), projection.sight);
    const chosen = layout.columns > 0 && rect.width * rect.height > 0 ? choose(backdrop, scene) : undefined;
    if (!chosen || chosen[1].texelWindow.width * chosen[1].texelWindow.height === 0) return;
    const [program, plan] = chosen;
    const toPlace = compose(plan.place, projection.inverse);
    const shader = this.shaderWith(program, {
      ...plan.uniforms,
      ...colourUniforms(backdrop),
      uTexels: [plan.texelWindow.width, plan.texelWindow.height],
      uRect: [rect.x, rect.y, rect.width, rect.height],
      uLinear: toPlace.slice(0, 4),
      uOrigin: apply(toPlace, rect.x, rect.y),
    });
    const [first, second = first] = textures.load(plan, program === 'vertexField');
    Object.assign(shader.resources, { uFirst: first, uSecond: second });
    shader.groups[100] = this.renderer.globalUniforms.bindGroup;
    this.renderer.encoder.draw({ geometry: this.geometry, shader, state: this.state });
    // Pixi gives up on a shader that holds a destroyed texture.
    Object.assign(shader.resources, { uFirst: Texture.EMPTY.source, uSecond: Texture.EMPTY.source });
    textures.sweep();
  }

  private compileOnce(program: ShaderName): void {
    if (!this.compiled.has(program)) compile(this.renderer, new Shader({ glProgram: glProgramOf(program) }));
    this.compiled.add(program);
  }

  private shaderWith(program: ShaderName, values: Values): Shader {
    let shader = this.shaders.get(program);
    if (!shader) {
      this.compileOnce(program);
      const uniforms = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, uniformFor(value)]));
      shader = new Shader({
        glProgram: glProgramOf(program),
        resources: { values: new UniformGroup(uniforms), uFirst: Texture.EMPTY.source, uSecond: Texture.EMPTY.source },
      });
      this.shaders.set(program, shader);
    }
    for (const [name, value] of Object.entries(values))
      shader.resources.values.uniforms[name] = uniformFor(value).value;
    return shader;
  }
}
