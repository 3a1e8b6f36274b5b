#version 300 es
// A rectangle of pixels, with the place in a backdrop's texture that each shows.
precision highp float;
in float aCorner;
uniform mat3 uProjectionMatrix;
uniform vec4 uRect;
uniform vec4 uLinear;
uniform vec2 uOrigin;
out vec2 vPlace;

// In pixels. A centred picture has edges right on pixels' middles, where rounding would pick a side at random.
const vec2 NUDGE = vec2(0.007, 0.004);

void main() {
  int corner = int(aCorner);
  vec2 offset = uRect.zw * vec2(corner & 1, (corner >> 1) & 1);
  vec2 nudged = offset + NUDGE;
  vPlace = uOrigin + uLinear.xy * nudged.x + uLinear.zw * nudged.y;
  gl_Position = vec4((uProjectionMatrix * vec3(uRect.xy + offset, 1.0)).xy, 0.0, 1.0);
}
