#version 300 es
// A rectangle of pixels, with the place in a backdrop's texture that each shows.
precision highp float;
in float aCorner;
uniform mat3 uProjectionMatrix;
uniform vec4 uRect;
uniform vec4 uLinear;
uniform vec2 uOrigin;
out vec2 vPlace;

void main() {
  int corner = int(aCorner);
  vec2 offset = uRect.zw * vec2(corner & 1, (corner >> 1) & 1);
  vPlace = uOrigin + uLinear.xy * offset.x + uLinear.zw * offset.y;
  gl_Position = vec4((uProjectionMatrix * vec3(uRect.xy + offset, 1.0)).xy, 0.0, 1.0);
}
