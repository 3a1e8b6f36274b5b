/** The kinds of tile, named by their colours in the paper. */
export const TILE_COLOURS = ['red', 'blue', 'yellow', 'green', 'black'] as const;
export type TileColour = (typeof TILE_COLOURS)[number];

export const isDropping = (colour: TileColour): boolean => colour === 'blue' || colour === 'green';
