// Follows a backdrop's fragment shader, whose main is named paintFlat, and lights what that paints.
in vec2 vLight;
uniform vec4 uStone;

void main() {
  paintFlat();
  result = vec4((result.rgb + (1.0 - result.a) * uStone.rgb) * vLight.x + vLight.y, 1.0);
}
