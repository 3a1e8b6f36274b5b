/** Every colour of a picture, from the settings and the theme. */

import { DEFAULTS, modelOf, type OverlayName, type Settings, valuesOf } from '../../config/settings/schema.ts';
import { VIEW_SETTING_NAMES, type ViewSettings } from '../../config/views/registry.ts';
import { dynamicsOf } from '../../math/dynamics/registry.ts';
import { isDropping, type TileColour } from '../../math/engine/colours.ts';
import type { Layout } from '../../math/engine/layout.ts';
import type { Tile } from '../../math/engine/tiles.ts';
import { paleness } from '../texels/coverage.ts';
import { shadeOf } from '../texels/shades.ts';
import { BLACK, CLEAR, type Colour, fromHex, mix, type Ramp, WHITE } from './colour.ts';

export type Theme = 'light' | 'dark';

/** Red and blue grow paler from a block's first level to its last. */
export type TileColours = Readonly<Record<TileColour | 'paleRed' | 'paleBlue', Colour>>;

/** The fraction of a colour that the darkest shade keeps, and the fraction of white in the palest. */
export type Shading = readonly [kept: number, whitened: number];

export const NO_SHADING: Shading = [1, 0];
const SHADING: Shading = [0.66, 0.72];

/**
 * `shade` runs from 0 for the darkest to 1 for the palest. The backdrop's shader does the same with the mean shade of
 * a pixel, so that a frozen region, which has all shades, shows its kind's own colour from afar.
 */
export function shaded([kept, whitened]: Shading, colour: Colour, shade: number): Colour {
  return shade < 0.5
    ? mix(colour, BLACK, (1 - kept) * (1 - 2 * shade))
    : mix(colour, WHITE, whitened * (2 * shade - 1));
}

const hexes = (digits: string): Colour[] => digits.split(' ').map(fromHex);

/** Red, blue, yellow, green, black. The colour-blind palette is Okabe and Ito's. */
const PALETTES = {
  paper: DEFAULTS.colours.map(fromHex),
  colourblind: hexes('d55e00 0072b2 f0e442 009e73 2b2b2b'),
  grey: hexes('8c8c8c 3d3d3d f0f0f0 c2c2c2 141414'),
};

/** Seen as cubes, the lozenges that are particles are the tops, and a top is the lightest face. */
const CUBE_TOP = fromHex('ebe3d0');

/**
 * Each ink has one meaning, and none is near a tile's colour. Particles at rest are shades of navy, told apart by their
 * shapes.
 */
const INK_NAMES = ['paper', 'ink', 'x', 'y', 'z', 'free', 'pushed', 'blocked', 'tasep', 'pointed'] as const;
const INKS = {
  light: hexes('ffffff 1b2030 14205c 626f96 949cb0 7c3aed ee7a08 8a5a3c 0aa2c0 e3169a'),
  dark: hexes('161922 e7eaf2 dde3ff a9b3d6 7f889f b597ff ffa040 c29470 3fd0ee ff6fcf'),
};

/** Samples of viridis, and of ColorBrewer's RdBu with a middle that shows on white. */
const EVEN_RAMP = hexes('440154 472d7b 3b528b 2c728e 21918c 28ae80 5ec962 addc30 fde725');
const SIGNED_RAMPS = {
  light: hexes('2166ac 4393c3 92c5de c9dfec ebebed f8d3be f4a582 d6604d b2182b'),
  // Zero is a grey just off the paper's colour, and larger values are brighter.
  dark: hexes('b5dcff 6fb2ee 3f80bd 345375 30343f 6f4541 b8584a ec8a6c ffc9a8'),
};
const GREY_RAMP = hexes('1b1b1b 333333 4b4b4b 656565 808080 9c9c9c b9b9b9 d7d7d7 f6f6f6');

/** A style also carries the views' own settings. */
export interface Style extends ViewSettings, Readonly<Record<(typeof INK_NAMES)[number], Colour>> {
  readonly tiles: TileColours;
  readonly shading: Shading;
  /**
   * For outlines, and for whatever is drawn on tiles. The same in both themes, because tiles are equally bright in
   * both.
   */
  readonly outline: Colour;
  readonly evenRamp: Ramp;
  readonly signedRamp: Ramp;
  readonly overlays: Readonly<Partial<Record<OverlayName, boolean>>>;
  /** Whether the particles and the lines are labelled. */
  readonly hasAxes: boolean;
  readonly outlines: 'auto' | 'on' | 'off';
  /** Whether a zoomed pane shows where in the region it lies. */
  readonly hasLocator: boolean;
  readonly turn: number;
}

/** TASEP needs particles that move in time. */
export const hasTasep = (settings: Settings): boolean => dynamicsOf(modelOf(settings)).stepsAreTime;

export function styleOf(settings: Settings, theme: Theme): Style {
  const { palette } = settings;
  const [red, blue, yellow, green, black] = palette === 'custom' ? settings.colours.map(fromHex) : PALETTES[palette];
  const grey = palette === 'grey';
  const pale = (colour: Colour): Colour => mix(colour, WHITE, grey ? 0.16 : 0.4);
  const hasCubeTops = palette !== 'custom' && modelOf(settings).region.tileSet.formsCubes;
  const particleTile = hasCubeTops ? (grey ? yellow : CUBE_TOP) : black;
  const inks = INKS[theme];
  const [paper, ink] = inks;
  function inkAt(index: number): Colour {
    if (!grey || index === 0) return inks[index];
    // A forced particle may have the shape of a free one.
    return INK_NAMES[index] === 'blocked' ? mix(paper, ink, 0.55) : ink;
  }
  return {
    ...(Object.fromEntries(INK_NAMES.map((name, index) => [name, inkAt(index)])) as Record<
      (typeof INK_NAMES)[number],
      Colour
    >),
    tiles: {
      red,
      blue,
      yellow,
      green,
      black: settings.black === 'hide' ? CLEAR : particleTile,
      paleRed: pale(red),
      paleBlue: pale(blue),
    },
    shading: modelOf(settings).shadesAt && settings.shades === 'show' ? SHADING : NO_SHADING,
    outline: fromHex(grey ? '111111' : '12151e'),
    evenRamp: grey ? GREY_RAMP : EVEN_RAMP,
    signedRamp: grey ? GREY_RAMP : SIGNED_RAMPS[theme],
    overlays: Object.fromEntries(settings.overlays.map((name) => [name, name !== 'tasep' || hasTasep(settings)])),
    hasAxes: true,
    outlines: 'auto',
    hasLocator: true,
    turn: settings.turn,
    ...valuesOf(settings, VIEW_SETTING_NAMES),
  };
}

export function fillOf({ tiles, shading }: Style, layout: Layout, { colour, column, height }: Tile): Colour {
  if (layout.model.shadesAt) {
    const drops = isDropping(colour);
    return shaded(shading, tiles[colour], shadeOf(layout, column, drops, layout.bitOf(column, drops, height)));
  }
  if (colour !== 'red' && colour !== 'blue') return tiles[colour];
  const pale = paleness(layout, column);
  return pale === 0 ? tiles[colour] : mix(tiles[colour], colour === 'red' ? tiles.paleRed : tiles.paleBlue, pale);
}

/** An opaque mix of ink and paper, so that overlapping strokes do not darken. */
export const tint = (style: Style, strength: number): Colour => mix(style.paper, style.ink, strength);
