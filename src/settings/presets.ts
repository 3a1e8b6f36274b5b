export interface Preset {
  readonly name: string;
  readonly caption: string;
  /** As in a link, without a seed. */
  readonly query: string;
}

const preset = (name: string, caption: string, query: string): Preset => ({ name, caption, query });

export const PRESETS: readonly Preset[] = [
  preset('Arctic circle', 'Every tiling is equally likely, yet the corners freeze.', 'size=200&overlays=curve'),
  preset('Ellipse', 'Vertical dominoes weigh half, and the circle flattens.', 'size=200&a=1/2&overlays=curve'),
  preset('q-volume', 'A reward for volume bends the frozen edge.', 'size=200&a=0.1&q=1.03&overlays=curve'),
  preset('Uniform Tower', 'Two levels to a block, and all tilings equally likely.', 'model=tower&size=100&black=hide'),
  preset(
    'The paper’s heart',
    'Weights 1/4, 3/4 and 1 put a small cusp in the curve.',
    'model=tower&size=100&alpha=1/4&alpha-tilde=3/4&overlays=curve&black=hide&turn=90',
  ),
  preset(
    'Deep fjord',
    'Very unequal levels let a frozen tongue reach far in.',
    'model=tower&size=150&alpha=1/5&alpha-tilde=5&overlays=curve&black=hide',
  ),
  preset(
    'Two fjords',
    'Three unequal levels to a block make two tongues.',
    'model=tower&size=120&alphas=1/20:1:20&overlays=curve&black=hide',
  ),
  preset('One shuffle, slowly', 'A size 4 diamond, phase by phase, for a class.', 'size=4&speed=0.1&overlays=arrows'),
  preset(
    'A Tower shuffle, slowly',
    'Size 3, where y moves before x and holes take five shapes.',
    'model=tower&size=3&speed=0.1&overlays=arrows',
  ),
  preset('Growing surface', 'Sequential update stacks cubes into a stepped surface.', 'model=growth&size=20&time=20'),
  preset(
    'Traffic jam',
    'With parallel update the leftmost particles are TASEP.',
    'model=growth&update=parallel&size=30&time=60&overlays=tasep',
  ),
  preset(
    'Gaussian free field',
    'The height, and what is left without its exact mean.',
    'size=300&views=tiling,height,fluctuation',
  ),
];
