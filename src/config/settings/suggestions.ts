/** The presets that a first visit offers. The rest of the gallery is loaded with its dialog. */

export interface Preset {
  readonly name: string;
  /** The caption stays on the screen, so it has to be true for any seed and at any step. */
  readonly caption: string;
  /** As in a link. Without a seed the present one is kept, and without a step the run plays. */
  readonly query: string;
}

export const ONE_SHUFFLE: Preset = {
  name: 'One shuffle of the diamond',
  caption: 'A hole is a free particle, and a corner that may rise. Press → for each phase.',
  query: 'size=4&seed=8mhbqptb&step=3&speed=0.1&overlays=arrows',
};

export const ELLIPSE: Preset = {
  name: 'Ellipse',
  caption: 'Vertical dominoes weigh half as much, and the circle flattens. Drag a to bend it yourself.',
  query: 'size=200&step=200&a=1/2&overlays=curve',
};

export const SUGGESTIONS = [
  ['See one shuffle', ONE_SHUFFLE],
  ['Bend the circle', ELLIPSE],
] as const;
