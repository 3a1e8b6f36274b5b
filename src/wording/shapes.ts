/** The words that go with each shape's tiles. */
import type { TileColour } from '../model/colours.ts';
import type { Model } from '../model/model.ts';
import type { ShapeName } from '../model/shapes.ts';
import type { Shuffle } from '../model/shuffle.ts';
import { type Tile, tileValue } from '../model/tiles.ts';
import { signed } from '../values/digits.ts';

interface ShapeWords {
  /** A kind of tile, in a table or a menu. */
  kindLabel(colour: TileColour): string;
  /** What a legend says of it. */
  kindMeaning(colour: TileColour): string;
  /** `place` is its level or block in words, and the numbers are its coordinates. */
  tileName(colour: TileColour, place: string, first: number, second: number): string;
  /** What the next step does to a tile, as the end of a sentence. */
  tileFuture(shuffle: Shuffle, tile: Tile): string;
  readonly slideCaption: string;
  readonly heightNote: string;
}

const COMPASS = { red: 'North', blue: 'West', yellow: 'South', green: 'East', black: 'Black' };
const SLIDES = { red: 'slides up', blue: 'slides left', yellow: 'slides down', green: 'slides right', black: '' };
const MEANINGS = { red: 'gap stays', blue: 'line climbs', yellow: 'line flat', green: 'line falls', black: 'particle' };

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

const BY_COLOUR: ShapeWords = {
  kindLabel: capitalised,
  kindMeaning: (colour) => MEANINGS[colour],
  tileName: (colour, place, _index, height) => `${capitalised(colour)} tile, ${place}, height ${signed(height)}`,
  tileFuture(shuffle, tile) {
    const to = shuffle.destination(tile);
    if (!to) return 'is destroyed';
    if (to.column === tile.column) return to.height > tile.height ? 'rises by one' : 'stays';
    return to.column < shuffle.after.layout.columns ? 'slides to the next block' : 'leaves the strip';
  },
  slideCaption: 'Blue stays, red rises, yellow and green move on one block.',
  heightNote: 'The number of lines above each vertex',
};

const SHAPE_WORDS: Record<ShapeName, ShapeWords> = {
  diamond: {
    kindLabel: (colour) => COMPASS[colour],
    kindMeaning: (colour) => COMPASS[colour],
    tileName: (colour, place, x, y) => `${COMPASS[colour]} domino at (${signed(x)}, ${signed(y)}), ${place}`,
    tileFuture: (shuffle, tile) => (shuffle.destination(tile) ? SLIDES[tile.colour] : 'is destroyed'),
    slideCaption: 'The rest slide one unit North, South, East or West.',
    heightNote: 'Thurston’s height; zoom in for its numbers',
  },
  tower: BY_COLOUR,
  strip: BY_COLOUR,
  lozenges: { ...BY_COLOUR, tileFuture: ({ after }, tile) => (tileValue(after, tile) === 1 ? 'stays' : 'gives way') },
};

export const wordsOf = ({ shape }: Model): ShapeWords => SHAPE_WORDS[shape.name];
