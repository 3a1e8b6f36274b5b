import type { Plugin } from 'vite';

/** Pixi registers these with every renderer. We draw with shaders of our own, and use no sprite, mask or asset. */
const UNUSED = [
  'spritesheet/init',
  'rendering/init',
  'rendering/batcher/gl/GlBatchAdaptor',
  'rendering/mask/alpha/AlphaMaskPipe',
  'rendering/mask/stencil/StencilMaskPipe',
  'rendering/renderers/gl/GlBackBufferSystem',
  'rendering/renderers/gpu/GpuUboSystem',
  'rendering/renderers/shared/extract/ExtractSystem',
  'rendering/renderers/shared/extract/GenerateTextureSystem',
  'rendering/renderers/shared/texture/RenderableGCSystem',
  'rendering/renderers/shared/texture/TextureGCSystem',
  'scene/graphics/gl/GlGraphicsAdaptor',
  'scene/mesh/gl/GlMeshAdaptor',
  'scene/particle-container/shared/ParticleBuffer',
  'scene/sprite/SpritePipe',
];

/** The renderer calls it in every frame, though it never has anything to batch. */
const IDLE_BATCHER = `export class BatcherPipe {
  static extension = { type: ['webgl-pipes'], name: 'batch' };
  buildStart() {} break() {} buildEnd() {} upload() {} destroy() {}
}`;

/** Puts an extension that extends nothing in the place of each, so that all which only they import is left out too. */
export function trimPixi(): Plugin {
  return {
    name: 'trim-pixi',
    enforce: 'pre',
    load(id) {
      if (id.endsWith('/pixi.js/lib/rendering/batcher/shared/BatcherPipe.mjs')) return IDLE_BATCHER;
      // Pixi gets no colour by its CSS name.
      if (id.endsWith('colord/plugins/names.mjs')) return 'export default () => {};';
      const path = UNUSED.find((unused) => id.endsWith(`/pixi.js/lib/${unused}.mjs`));
      if (!path) return null;
      const name = path.slice(path.lastIndexOf('/') + 1);
      return name === 'init' ? '' : `export class ${name} { static extension = { type: [] }; }`;
    },
  };
}
