#version 300 es
// A solid in its vertices' own colours, with outlines.
precision highp float;
in vec3 vColour;
in vec2 vRule;
in vec2 vLight;
uniform vec4 uStroke;
uniform float uStrokeWidth;
out vec4 result;

void main() {
  vec2 perPixel = max(vec2(length(vec2(dFdx(vRule.x), dFdy(vRule.x))), length(vec2(dFdx(vRule.y), dFdy(vRule.y)))), 1e-6);
  vec2 pixels = abs(fract(vRule + 0.5) - 0.5) / perPixel;
  // Lines that crowd together fade, or a wall seen from the side would be black.
  vec2 cover = clamp(0.5 * uStrokeWidth + 0.5 - pixels, 0.0, min(1.0, uStrokeWidth)) * clamp(1.5 - 4.0 * uStrokeWidth * perPixel, 0.0, 1.0);
  float stroke = max(cover.x, cover.y);
  result = vec4((vColour * vLight.x + vLight.y) * (1.0 - stroke * uStroke.a) + stroke * uStroke.rgb, 1.0);
}
