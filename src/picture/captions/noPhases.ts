/** Why no pane shows the phases of a step, and what to do. */
export const noPhasesText = (couldShowThem: boolean): string =>
  couldShowThem
    ? 'The tiles are too small for slow motion. Zoom in, or go to an early step.'
    : 'Slow motion needs the tiling, the particles or the lines.';
