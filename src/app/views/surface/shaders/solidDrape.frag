// Follows a backdrop's fragment shader, whose main is named paintFlat, and lights what that paints.
uniform vec4 uStone;

void main() {
  paintFlat();
  result = litWithIsolines(result.rgb + (1.0 - result.a) * uStone.rgb);
}
