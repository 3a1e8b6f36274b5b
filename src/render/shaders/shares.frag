// The average colour of the tiles under a pixel, from their shares of the area (see summary/shares.ts).
uniform float uPlanes;

void main() {
  vec2 at = vPlace / uTexels;
  // Half a texel past the window's edge nothing is left.
  vec2 inside = clamp(0.5 + min(vPlace, uTexels - vPlace), 0.0, 1.0);
  vec4 first = texture(uFirst, at);
  vec4 blend = first.x * uColours[RED] + first.y * uColours[BLUE] + first.z * uColours[YELLOW] + first.w * uColours[GREEN];
  if (uPlanes > 1.0) {
    vec4 second = texture(uSecond, at);
    blend += second.x * uColours[PALE_RED] + second.y * uColours[PALE_BLUE] + second.z * uColours[BLACK];
  }
  // Rounding leaves a sum a little off 1 where the tiles cover everything.
  blend /= blend.a > 0.98 ? blend.a : 1.0;
  result = coloured(blend) * inside.x * inside.y;
}
