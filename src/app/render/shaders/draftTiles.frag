// Tiles from one sample a pixel. Software renderers pay for every line of a shader, even for branches not taken.
void main() {
  float fromEdge;
  vec4 fill = colourOf(tileAt(vPlace, fromEdge), yellowAndGreen());
  result = stroked(fill, strokeCover(fromEdge, 0.5) * min(fill.a, 1.0));
}
