/** The gallery of presets, and the two that a first visit offers. */

export interface Preset {
  readonly name: string;
  /** The caption stays on the screen, so it has to be true for any seed and at any step. */
  readonly caption: string;
  /** A query string. Without a seed the present one is kept, and without a step the run plays. */
  readonly query: string;
}

export interface GalleryPreset extends Preset {
  /** What the preset's thumbnail shows, if not its first view at a whole step. The views are written as in a link. */
  readonly thumbnail?: { readonly views?: string; readonly phase?: number };
}

const ONE_SHUFFLE: Preset = {
  name: 'One shuffle of the diamond',
  caption: 'A hole is a free particle, and a corner that may rise. Press → for each phase.',
  query: 'size=4&seed=8mhbqptb&step=3&speed=0.1&overlays=arrows',
};

export const ELLIPSE: Preset = {
  name: 'Ellipse',
  caption: 'Vertical dominoes weigh half as much, and the circle flattens. Drag a to bend it yourself.',
  query: 'size=200&step=200&a=1/2&overlays=curve',
};

const STEPS: readonly GalleryPreset[] = [
  {
    name: 'Call the coins',
    caption:
      'Click a hole on the right: heads lays vertical dominoes. Then press →. The left picture shows what chance would have done.',
    query: 'size=6&seed=call155&step=2&phase=4&speed=0.1&views=tiling&pinned-size=6&pinned-follows=yes',
    thumbnail: { phase: 4 },
  },
  {
    name: 'Sequential beside parallel',
    caption:
      'With the same coins, the parallel xⁱ does what the sequential xⁱ did i − 1 steps earlier. Press ↑ and compare.',
    query:
      'model=growth&size=3&time=10&seed=class31&step=3&speed=0.1&views=particles&pinned-update=parallel&pinned-follows=yes',
  },
  {
    name: 'Parallel growth is part of the diamond',
    caption: 'With the same coins, parallel growth on 4 levels is the diamond’s first 4 levels at every step. Press ↑.',
    query:
      'model=growth&update=parallel&size=4&time=8&seed=class31&step=6&speed=0.1&views=lines&pinned-model=aztec&pinned-size=8&pinned-seed=class31&pinned-follows=yes',
  },
];

const LIMIT_SHAPES: readonly GalleryPreset[] = [
  {
    name: 'Two fjords',
    caption: 'Three unequal alphas make two frozen tongues: plain stripes of tiles, free of particles.',
    query:
      'model=tower&size=60&step=60&alphas=1/30:1:30&views=tiling,particles&overlays=curve&zoom=tiling:62:60:140,particles:30:35:84',
    thumbnail: { views: 'tiling,particles' },
  },
  {
    name: 'Layers',
    caption: 'The paper’s chain with an alpha for each level and a beta for each block, here in three runs.',
    query: 'model=weighted&size=300&step=300&alphas=1/5:1:5&betas=1&spread=runs&views=tiling,particles&overlays=curve',
  },
  {
    name: 'A cardioid from layers',
    caption: 'The alphas are 4 and 1/4 in turn. A frozen fjord opens between them, and ends in a cusp.',
    query: 'model=weighted&size=400&step=400&alphas=4:1/4&views=tiling&overlays=curve',
  },
];

const CONTINUOUS_TIME: readonly GalleryPreset[] = [
  {
    name: 'The growing surface',
    caption:
      'Sticks of cubes land at random times: anisotropic KPZ growth. After Borodin and Ferrari, arXiv:0804.3035.',
    query: 'model=growth&update=continuous&size=60&time=50&speed=3&views=tiling,surface',
    thumbnail: { views: 'surface' },
  },
  {
    name: 'One ring at a time',
    caption: 'Each particle has a clock. When it rings, the particle jumps and pushes, unless it is blocked. Press →.',
    query: 'model=growth&update=continuous&size=5&time=6&step=2&speed=0.1&views=particles,surface',
    thumbnail: { views: 'particles,surface', phase: 1 },
  },
  {
    name: 'Slow levels',
    caption: 'The middle third of the levels is slow. It holds up the fast levels above it, and the curve bends.',
    query:
      'model=growth&update=continuous&size=240&time=240&step=240&speeds=1:1/4:1&spread=runs&views=tiling,particles&overlays=curve',
  },
  {
    name: 'A small p beside continuous time',
    caption: 'With p = 0.01, a hundred steps are nearly one unit of continuous time. The two curves almost agree.',
    query:
      'model=growth&update=continuous&size=60&time=60&step=60&views=tiling&overlays=curve&pinned-update=sequential&pinned-p=0.01&pinned-time=6000&pinned-step=6000',
  },
];

const REGIONS: readonly GalleryPreset[] = [
  {
    name: 'A hexagon with a hole',
    caption: 'Lines start and end on the hole too. Drag the hole, and the ring around it narrows.',
    query: 'model=region&shape=holey-hexagon&size=60&hole=0.3&views=tiling,lines',
  },
  {
    name: 'The tacnode',
    caption: 'As the size grows, the two ellipses come to touch. Drag the overlap to join or part them.',
    query: 'model=region&shape=double-diamond&size=200&overlap=0.2&a=1/2&views=tiling,lines',
  },
  {
    name: 'The cored hexagon',
    caption: 'The hole has more triangles of one kind. So lines start on it, and the height winds around it.',
    query: 'model=region&shape=cored-hexagon&size=50&hole=0.4&views=tiling,lines,height',
  },
  {
    name: 'A chessboard without two corners',
    caption: 'No 31 dominoes cover these 62 squares, and the colours show why.',
    query: 'model=region&region=o7x:8xr6:7x&views=tiling',
  },
];

const POLYGONS: readonly GalleryPreset[] = [
  {
    name: 'A price for each cube',
    caption: 'With q below 1 every cube costs something, so the stack shrinks into the corner of its box.',
    query: 'model=polygon&size=100&q=0.971&views=tiling,surface&overlays=curve',
    thumbnail: { views: 'surface' },
  },
  {
    name: 'The cardioid',
    caption: 'A third run of particles cuts a notch, and the arctic curve gets a cusp.',
    query: 'model=polygon&row=2:1:1:1:2&size=60&views=tiling,particles&overlays=curve',
  },
  {
    name: 'An Aztec rectangle with dents',
    caption:
      'Parallel update turns the hexagon’s levels into dominoes, one a step. The top row’s gaps are left as dents.',
    query: 'model=growth&update=parallel&start=1:1:1&size=12&time=24&views=tiling,particles&overlays=curve',
  },
];

/** The weight 0 on each domino that crosses the edge of the middle 8 × 8 square, in the diamond of size 7. */
function chessboardWeights(): string {
  const along = Array.from({ length: 14 }, (_, index) => index);
  const crossesEdge = (row: number, column: number): boolean =>
    Math.max(Math.abs(column - row), Math.abs(13 - row - column)) === 8;
  return along.map((row) => along.map((column) => (crossesEdge(row, column) ? 0 : 1)).join(':')).join(';');
}

const NINE_GASES = [
  '1:1:1:1:4:1:2:1',
  '1:1:8:1:1:4:8:8',
  '2:8:1:1:1:4:1:2',
  '1:1:1:1:8:8:2:2',
  '1:8:1:2:1:8:4:1',
  '8:1:1:1:4:4:2:1',
  '1:1:2:1:4:2:1:4',
  '8:1:4:1:1:1:2:1',
].join(';');

const WEIGHTED: readonly GalleryPreset[] = [
  {
    name: 'Open a gas',
    caption: 'Drag an entry of the table. At 1 the gas shrinks to a point, and only the arctic circle is left.',
    query: 'model=weighted&size=400&step=400&weights=3:1:1:1;1:1:1:1;1:1:1:1;1:1:1:1&views=tiling&overlays=curve',
  },
  {
    name: 'Four gases',
    caption: 'One heavy entry in a 3 × 3 table. The gases are the four calm patches between the five rough ones.',
    query: 'model=weighted&size=1000&step=1000&weights=1:1:1;1:100:1;1:1:1&views=tiling,fluctuation&overlays=curve',
  },
  {
    name: 'Disorder',
    caption: 'Every domino has a random weight, so even the exact chances are rough. A new seed keeps them.',
    query: 'model=weighted&size=100&step=100&low=0&views=tiling,probabilities',
  },
  {
    name: 'Gamma weights',
    caption: 'Disorder this strong draws the dominoes out into fibres. After Duits and Van Peski, arXiv:2512.03033.',
    query: 'model=weighted&size=400&step=400&pattern=gamma&shapes=0.2:0.25&views=tiling',
  },
  {
    name: 'Random layers: 1/2 or 5',
    caption:
      'Each level has the odds αa² = 1/2 or 5, by the toss of a coin. After Bufetov, Petrov and Zografos, arXiv:2507.08560.',
    query: 'model=weighted&size=300&step=300&law=two-valued&low=0.1&a=sqrt(5)&views=tiling&overlays=curve',
  },
  {
    name: 'Random layers: 0 to 2',
    caption:
      'Each level draws its odds αa² between 0 and 2. The curve is that of the drawn odds. After Bufetov, Petrov and Zografos, arXiv:2507.08560.',
    query: 'model=weighted&size=300&step=300&pattern=random-layers&low=0&a=sqrt(2)&views=tiling,loops&overlays=curve',
  },
  {
    name: 'Chessboard',
    caption: 'Zeros forbid the dominoes that cross the walls, and leave the 12,988,816 tilings of a chessboard.',
    query: `model=weighted&size=7&step=7&weights=${chessboardWeights()}&views=tiling&overlays=weights`,
  },
];

const law = (name: string, caption: string, query: string): GalleryPreset => ({
  name,
  caption,
  query: `${query}&views=tiling,statistics&overlays=curve`,
  thumbnail: { views: 'tiling,statistics' },
});

const LIMIT_LAWS: readonly GalleryPreset[] = [
  law(
    'GUE minors at a turning point',
    'Where the curve touches the North-West side, the first levels are the eigenvalues of the corners of one random matrix.',
    'size=400&step=400&chart=levels&count=20000',
  ),
  law(
    'The free field in the bulk',
    'The heights at two places vary together as the Gaussian free field says. The list has two more charts of this place.',
    'size=100&step=100&chart=covariance&count=20000',
  ),
  law(
    'Pearcey at a fjord’s tip',
    'Where a fjord ends, the exact density of particles has the shape that the paper expects.',
    'model=tower&size=700&step=700&alpha=1/5&alpha-tilde=5&chart=fjord',
  ),
];

const HEART_IN_DIAMOND =
  '11ofl:10of2xl:9of4xl:8of6xl:7of8xl:6of10xl:5of12xl:4of14xl:3of16xl:2of6x2o2x2o6xl:of6x8o6xl:f7x8o7xl:c8x6o8xi:oc8x4o8xi:2oc8x2o8xi:3oc16xi:4oc14xi:5oc12xi:6oc10xi:7oc8xi:8oc6xi:9oc4xi:10oc2xi:11oci';

const HIGHLIGHTS: readonly GalleryPreset[] = [
  {
    name: 'The hexagon and its circle',
    caption: 'A random stack of cubes in a box, drawn one level after another. Six corners freeze.',
    query: 'model=polygon&size=100&views=tiling,surface&overlays=curve',
  },
  {
    name: 'Nine gases',
    caption: 'An 8 × 8 table of weights. Each gas has four cusps, and a slope of its own. Drag an entry of the table.',
    query: `model=weighted&size=1000&step=1000&weights=${NINE_GASES}&views=tiling&overlays=curve`,
  },
  {
    name: 'The limit shape',
    caption: 'The height of a large diamond is a smooth saddle with four flat facets. Drag it to turn it.',
    query: 'size=600&views=surface&overlays=curve',
  },
  {
    name: 'A drawn region',
    caption: 'A diamond with a heart cut out. Press “Draw the region” to change it, or to draw your own.',
    query: `model=region&region=${HEART_IN_DIAMOND}&size=8&views=tiling,height`,
  },
  law(
    'Tracy–Widom at the edge',
    'The frozen region ends as the largest eigenvalue of a random matrix does. Click any place for its own law.',
    'size=200&step=200&boundary=99',
  ),
  {
    name: 'The gas',
    caption: 'Two-periodic weights bring a third phase: in the pale middle the height is flat, and hardly fluctuates.',
    query: 'model=weighted&size=1000&step=1000&b=1/2&views=tiling,height&overlays=curve',
  },
  // Opens paused, on a seed whose next step has a push and a collision.
  { ...ONE_SHUFFLE, thumbnail: { views: 'tiling,particles', phase: 4 } },
  ELLIPSE,
];

/** After the first, the groups go by what a user wants to do. */
export const GALLERY = [
  { title: 'Start here', presets: HIGHLIGHTS },
  { title: 'Follow a step', presets: STEPS },
  { title: 'Bend the limit shape', presets: LIMIT_SHAPES },
  { title: 'Grow in continuous time', presets: CONTINUOUS_TIME },
  { title: 'Tile a polygon', presets: POLYGONS },
  { title: 'Tile any region', presets: REGIONS },
  { title: 'Weigh each domino', presets: WEIGHTED },
  { title: 'Measure a limit law', presets: LIMIT_LAWS },
];

export const SUGGESTIONS = [
  ['See one shuffle', ONE_SHUFFLE],
  ['Bend the circle', ELLIPSE],
] as const;
