import type { Shader, WebGLRenderer } from 'pixi.js';

/** Compiles a new shader now. Pixi only logs one that the card refuses, and would go on to draw nothing. */
export function compile(renderer: WebGLRenderer, shader: Shader): void {
  const { gl } = renderer;
  const before = gl.getParameter(gl.CURRENT_PROGRAM);
  renderer.shader.bind(shader, true);
  const isRefused = gl.getParameter(gl.CURRENT_PROGRAM) === before && !gl.isContextLost();
  if (isRefused) throw new Error('the graphics card refused a shader');
}
