#version 300 es
// A texture, a texel to each pixel.
precision highp float;
in vec2 vPlace;
uniform highp sampler2D uFirst;
out vec4 result;

void main() {
  result = texelFetch(uFirst, ivec2(vPlace), 0);
}
