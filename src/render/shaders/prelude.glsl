#version 300 es
// What the backdrops' fragment shaders share. All colours are premultiplied.
precision highp float;
precision highp int;
in vec2 vPlace;
uniform vec4 uLinear;
uniform highp sampler2D uFirst;
uniform highp sampler2D uSecond;
uniform vec2 uTexels;
// The columns of a block, or 1 for lozenges.
uniform float uCycle;
// The first and last boundary of the region, and the lowest and highest site of the window's first boundary.
uniform vec2 uEnds;
uniform vec2 uSites;
const int RED = 0, BLUE = 1, YELLOW = 2, GREEN = 3, PALE_RED = 4, PALE_BLUE = 5, BLACK = 6;
uniform vec4 uColours[7];
uniform vec4 uRamp[9];
uniform float uUsesRamp;
uniform vec4 uStroke;
uniform float uStrokeWidth;
out vec4 result;

vec4 onRamp(float share) {
  float place = 8.0 * clamp(share, 0.0, 1.0);
  vec4 colour = uRamp[0];
  for (int stop = 1; stop < 9; stop++) colour = mix(colour, uRamp[stop], clamp(place - float(stop - 1), 0.0, 1.0));
  return colour;
}

vec4 coloured(vec4 blend) {
  if (uUsesRamp == 0.0) return blend;
  return onRamp(blend.r / max(blend.a, 0.001)) * min(blend.a, 1.0);
}

// The share of a pixel that the stroke covers, at this many pixels from its middle.
float strokeCover(float away, float blur) {
  return max(0.0, min(away + blur, 0.5 * uStrokeWidth) - max(away - blur, -0.5 * uStrokeWidth)) / (2.0 * blur);
}

// The place that lies this many pixels from the middle of this one.
vec2 nearby(float x, float y) {
  return vPlace + uLinear.xy * x + uLinear.zw * y;
}

// The site (boundary, height) whose diamond holds a place.
vec2 siteAt(vec2 place) {
  float height = floor(place.y + 0.5);
  return vec2(floor(place.x + place.y + 0.5) - height, height);
}
