// True tile shapes, from one texel for each site (see summary/sites.ts). Places count from the window's corner.
// Pixels across a cell from side to side; and from one boundary to the next.
uniform vec2 uCellPixels;
uniform float uSamples;

// In pixels: further than any outline reaches, for a side that is no edge.
const float FAR = 99.0;
// A cover of at least this is whole, allowing for rounding.
const float WHOLE = 0.999;
// Sites outside the region have every cover 1, while two real ones add up to 1 at most.
const float OUTSIDE_COVER = 1.5;
// Sites beyond the region's edge, past which nothing is drawn.
const float REGION_MARGIN = 2.0;
// Past this many pixels from one boundary to the next, one sample does for a pixel that is clear of any edge.
const float LARGE_CELL = 5.0;
// Pixels beyond the outline at which a pixel is clear of it.
const float CLEARANCE = 0.6;
// Half the width, in pixels, over which each sample blurs the outline.
const float SAMPLE_BLUR = 0.3;
// Eight samples spread over this many pixels, and four over one.
const float WIDE_SPREAD = 1.25;

// The colour at a place, and how many pixels it lies from its tile's edge.
vec4 tileAt(vec2 place, out float fromEdge) {
  vec2 site = siteAt(place);
  vec2 within = place - site;
  bool lozenges = uCycle == 1.0;
  float block = floor((site.x + 0.5) / uCycle);
  float column = site.x - block * uCycle;
  ivec2 texel = ivec2(site.y + site.x - (lozenges ? 0.0 : block), site.x);
  vec4 cover = texelFetch(uFirst, clamp(texel, ivec2(0), ivec2(uTexels) - 1), 0);

  // Pixels to the sides that the tiles of `cover` would cross.
  vec4 sides = uCellPixels.x * (0.5 + vec4(within.x + within.y, -within.y, -within.x - within.y, within.y));
  bool outside = cover.x + cover.y > OUTSIDE_COVER;
  cover = outside ? vec4(0.0) : cover;
  sides += FAR * step(WHOLE, cover) * step(uUsesRamp, 0.5);

  float levels = uCycle - 1.0;
  bool split = lozenges || (column > 0.0 && column < levels);
  vec4 near = !split ? vec4(1.0) : within.x < 0.0 ? vec4(1.0, 1.0, 0.0, 0.0) : vec4(0.0, 0.0, 1.0, 1.0);
  cover *= near;
  sides += FAR * (1.0 - near);
  float black = split && !outside && site.x > uEnds.x && site.x < uEnds.y ? max(0.0, 1.0 - dot(cover, vec4(1.0))) : 0.0;
  fromEdge = min(min(sides.x, sides.y), min(sides.z, sides.w));
  if (split && black < WHOLE) fromEdge = min(fromEdge, abs(within.x) * uCellPixels.y);

  vec2 isLevel = lozenges ? vec2(1.0) : vec2(column > 0.0, column < levels);
  vec2 pale = uCycle > 2.0 ? vec2(column - 1.0, column) / (levels - 1.0) : vec2(0.0);
  vec2 paleShare = cover.xy * isLevel.x * pale.x + cover.zw * isLevel.y * pale.y;
  vec2 levelShare = cover.xy * isLevel.x + cover.zw * isLevel.y;
  vec2 betaShare = cover.xy + cover.zw - levelShare;
  levelShare -= paleShare;
  return levelShare.x * uColours[RED] + levelShare.y * uColours[BLUE] + betaShare.x * uColours[YELLOW] +
    betaShare.y * uColours[GREEN] + paleShare.x * uColours[PALE_RED] + paleShare.y * uColours[PALE_BLUE] + black * uColours[BLACK];
}

// Whether a tile lies within the outline's reach of a place.
bool nearTile(vec2 place) {
  float reach = (0.5 * uStrokeWidth + 0.5) / uCellPixels.x;
  float unused;
  float found = 0.0;
  for (float corner = 0.0; corner < 4.0; corner++) {
    vec2 way = 2.0 * vec2(mod(corner, 2.0), floor(corner / 2.0)) - 1.0;
    found += tileAt(place + reach * vec2(way.x - way.y, way.y), unused).a;
  }
  return found > 0.0;
}

void main() {
  float blocks = uCycle == 1.0 ? 0.0 : vPlace.x / uCycle;
  float outside = max(max(uEnds.x - vPlace.x, vPlace.x - uEnds.y), max(uSites.x - vPlace.x + blocks - vPlace.y, vPlace.y + blocks - uSites.y));
  if (outside > REGION_MARGIN) discard;

  float fromEdge;
  bool large = uCellPixels.y > LARGE_CELL;
  if (large) {
    vec4 middle = tileAt(vPlace, fromEdge);
    if (fromEdge > CLEARANCE + 0.5 * uStrokeWidth) {
      result = coloured(middle);
      return;
    }
    // Where nothing is drawn, only the outer half of a neighbour's outline shows.
    if (middle.a == 0.0 && !nearTile(vPlace)) discard;
  }
  // Samples on a turned grid: no two share a row or a column. With more of them, they spread a little wider.
  vec4 sum = vec4(0.0);
  bool fourSamples = uSamples < 8.0;
  float spread = fourSamples ? 1.0 : WIDE_SPREAD;
  for (float index = 0.0; index < uSamples; index++) {
    // The rows are 1, 3, 0, 2, or 2, 5, 0, 3, 6, 1, 4, 7.
    float row = fourSamples ? mod(2.0 * index + 2.0, 5.0) - 1.0 : mod(3.0 * index + 2.0, 8.0);
    vec2 offset = (vec2(index, row) + 0.5) / uSamples - 0.5;
    vec4 fill = coloured(tileAt(nearby(spread * offset.x, spread * offset.y), fromEdge));
    float cover = strokeCover(fromEdge, SAMPLE_BLUR) * (large ? 1.0 : min(fill.a, 1.0));
    sum += fill * (1.0 - cover * uStroke.a) + cover * uStroke;
  }
  result = sum / uSamples;
}
