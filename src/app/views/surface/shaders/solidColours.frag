// A solid in its vertices' own colours.
in vec3 vColour;
out vec4 result;

void main() {
  result = litWithIsolines(vColour);
}
