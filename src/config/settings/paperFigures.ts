/** The presets that redraw the figures of the paper. */

import type { GalleryPreset } from './presets.ts';

/** With one seed for all, so that pictures of one size show one sample, as the paper's do. */
const figure = (number: number, name: string, caption: string, query: string): GalleryPreset => ({
  name: `Figure ${number}: ${name}`,
  caption,
  query: `${query}&seed=class31`,
});

const DIAMOND_10 = 'size=10&step=10';
const TOWER_100 = 'model=tower&size=100&step=100&black=hide&turn=90';

/** The paper's other figures are schemes of its Markov chains. */
export const FROM_THE_PAPER: readonly GalleryPreset[] = [
  figure(
    1,
    'Climbs and falls',
    'In turn, the lines climb any distance and fall by at most one.',
    'size=6&step=6&views=lines',
  ),
  figure(
    2,
    'The diamond and its graph',
    'A domino tiling is a perfect matching of the graph of squares.',
    `${DIAMOND_10}&views=tiling&overlays=dimers`,
  ),
  figure(
    3,
    'A diamond of size 200',
    'Four frozen corners surround a disordered middle.',
    'size=200&step=200&views=tiling&turn=45',
  ),
  figure(
    4,
    'Lines on the dominoes',
    'Lines run flat through yellow, rise through blue and fall through green.',
    `${DIAMOND_10}&views=tiling&overlays=lines`,
  ),
  {
    ...figure(
      5,
      'The line ensemble',
      'Straightened out, the same lines run on a graph. The dashed ones cannot move.',
      `${DIAMOND_10}&views=tiling,lines&overlays=lines`,
    ),
    thumbnail: { views: 'tiling,lines' },
  },
  {
    ...figure(
      6,
      'Decorated lines',
      'Each edge has the colour of its domino; the red ones lie between the lines.',
      'size=4&step=4&views=tiling,lines&overlays=decorated',
    ),
    thumbnail: { views: 'lines' },
  },
  {
    ...figure(
      7,
      'The shuffle on the lines',
      'Lines keep their height, then corners rise: some must, and some may. Press → for each phase.',
      'size=3&step=1&speed=0.1&views=lines',
    ),
    thumbnail: { phase: 4 },
  },
  figure(
    8,
    'Interlacing particles',
    'A Gelfand-Tsetlin pattern: each particle lies between two of the row above.',
    'model=growth&size=4&time=4&step=4&views=particles',
  ),
  figure(
    13,
    'Lines with a weight for area',
    'Each unit of area under the lines multiplies their weight by q.',
    'size=5&q=1.2&step=5&views=lines',
  ),
  figure(
    15,
    'The Tower’s lines',
    'The lines climb twice, with weights alpha and alpha-tilde, and then may fall.',
    'model=tower&size=3&step=3&views=lines',
  ),
  {
    ...figure(
      16,
      'The Tower’s decorated lines',
      'Each edge has the colour of its tile; the red ones lie between the lines.',
      'model=tower&size=3&step=3&views=tiling,lines&overlays=decorated',
    ),
    thumbnail: { views: 'lines' },
  },
  figure(
    17,
    'The Tower’s building block',
    'The graph of the smallest Tower is a hexagon with two squares.',
    'model=tower&size=1&step=1&views=tiling&overlays=dimers',
  ),
  figure(
    18,
    'A Tower of size 5',
    'Red and blue come in two shades, one for each alpha.',
    'model=tower&size=5&step=5&views=tiling&overlays=dimers',
  ),
  figure(
    19,
    'A uniform Tower',
    'All tilings are equally likely. The black tiles are hidden.',
    `${TOWER_100}&views=tiling`,
  ),
  {
    ...figure(
      20,
      'The heart',
      'Weights 1/4, 3/4 and 1 put a cusp in the curve. The particles show it in close-up, upside down.',
      `${TOWER_100}&alpha=1/4&alpha-tilde=3/4&views=tiling,particles&overlays=curve&zoom=particles:30:13:40`,
    ),
    thumbnail: { views: 'tiling,particles' },
  },
];
