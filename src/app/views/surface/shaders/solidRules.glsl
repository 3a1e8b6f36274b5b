// The lines of a solid, which lie where either number of a rule is whole.
in vec2 vRule;
in vec2 vLight;
uniform vec4 uRuleColour;
uniform float uRuleWidth;

vec4 litAndRuled(vec3 colour) {
  vec2 across = dFdx(vRule);
  vec2 down = dFdy(vRule);
  vec2 perPixel = max(sqrt(across * across + down * down), 1e-6);
  vec2 pixels = abs(fract(vRule + 0.5) - 0.5) / perPixel;
  vec2 cover = clamp(0.5 * uRuleWidth + 0.5 - pixels, 0.0, min(1.0, uRuleWidth));
  // Lines that crowd together fade, or a wall seen from the side would be black.
  cover *= clamp(1.5 - 4.0 * uRuleWidth * perPixel, 0.0, 1.0);
  float ruled = max(cover.x, cover.y);
  return vec4((colour * vLight.x + vLight.y) * (1.0 - ruled * uRuleColour.a) + ruled * uRuleColour.rgb, 1.0);
}
