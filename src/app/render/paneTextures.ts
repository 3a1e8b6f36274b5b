import { BufferImageSource } from 'pixi.js';
import type { TexturePlan } from './texturePlans.ts';

/** The textures of one pane's backdrop. They are filled again only when the state or the window changes. */
export class PaneTextures {
  private identity: readonly unknown[] = [];
  private shape = '';
  private sources: BufferImageSource[] = [];
  /** Old textures, which are kept until the shaders are bound to the new ones. */
  private retired: BufferImageSource[] = [];

  /** Textures of floats are for vertex fields; the others hold bytes. */
  load(plan: TexturePlan, floats: boolean): BufferImageSource[] {
    const { identity, texelWindow, planes, filter } = plan;
    if (identity.length === this.identity.length && identity.every((part, index) => part === this.identity[index])) {
      return this.sources;
    }
    const { width, height } = texelWindow;
    const shape = [width, height, planes, filter, floats].join();
    if (shape !== this.shape) {
      this.retired.push(...this.sources);
      this.sources = Array.from(
        { length: planes },
        () =>
          new BufferImageSource({
            resource: floats ? new Float32Array(width * height) : new Uint8Array(4 * width * height),
            width,
            height,
            format: floats ? 'r32float' : 'rgba8unorm',
            scaleMode: filter,
            alphaMode: 'no-premultiply-alpha',
          }),
      );
    }
    plan.fill(this.sources.map(({ resource }) => new Uint8Array((resource as Uint8Array).buffer)));
    for (const source of this.sources) source.update();
    this.identity = identity;
    this.shape = shape;
    return this.sources;
  }

  sweep(): void {
    for (const source of this.retired.splice(0)) source.destroy();
  }

  destroy(): void {
    this.retired.push(...this.sources);
    this.sweep();
  }
}
