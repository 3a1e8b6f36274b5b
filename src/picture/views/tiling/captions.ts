/** What each phase does to the tiles, counted for this very step. */
import { type LinkPhaseName, roundsOf } from '../../../math/engine/phases.ts';
import { hasPieces, PIECE_NAMES } from '../../../math/engine/pieces.ts';
import { type CaptionedPhase, moversOf, risesText } from '../../captions/captions.ts';
import { counted, joined, sentenceOf } from '../../captions/counting.ts';
import { PIECE_WORDS } from '../../captions/moves.ts';
import { wordsOf } from '../../captions/shapes.ts';
import type { Style } from '../../scene/style.ts';
import { chosenEntries, coinEntries, fateEntries } from '../lattice/legends.ts';
import type { Legend, LegendEntry } from '../view.ts';

const doneCaption = ({ isExact }: CaptionedPhase): string =>
  isExact ? 'The tiles are an exact sample again, one step on.' : 'The tiles fill the region again, one step on.';

function lozengeCaption(phase: CaptionedPhase): string {
  const { heads, pushed } = phase.moves;
  if (phase.name === 'settle') return doneCaption(phase);
  if (phase.name === 'holes') {
    const options = risesText(`top[|s] of ${moversOf(phase)}`, phase.moves);
    const isLastRow = phase.round === roundsOf(phase.model) - 1;
    return `${isLastRow ? 'The last row’s tops stick out of the tiling' : 'The cubes’ tops are the particles'}. ${options}.`;
  }
  const overhanging = phase.counts.rounds.at(phase.round + 1)?.lagging ?? 0;
  return joined(
    sentenceOf(
      [[heads + pushed, '# top[ rises, and adds|s rise, and each adds] a cube']],
      'No top rises, so no cube is added. The wall behind grows, as in every step.',
    ),
    sentenceOf([[overhanging, '# [overhangs|overhang] the next row, and will push it']]),
  );
}

function markLegend({ model, counts, step }: CaptionedPhase, style: Style): Legend {
  const { collisions, displaced } = counts;
  const { tileNoun } = wordsOf(model);
  const tiles = counted(2, tileNoun);
  const caption = joined(
    Boolean(model.topRow) && step < model.blocks && `Level ${step + 1} joins the tiling.`,
    sentenceOf(
      [[collisions, `# pair[|s] of ${tiles} would run into each other`]],
      `No two ${tiles} will run into each other.`,
    ),
    sentenceOf([[displaced, `# ${tileNoun} may be displaced by a coin`]]),
  );
  const entries: LegendEntry[] = [];
  if (collisions > 0) entries.push({ symbol: 'cross', colours: [style.ink], label: 'collides' });
  if (displaced > 0) entries.push({ symbol: 'query', colours: [style.free], label: 'a coin may displace it' });
  return { caption, entries };
}

function slideCaption({ model, counts }: CaptionedPhase): string {
  const { kept, newBlack, leaving } = counts;
  return joined(
    wordsOf(model).slideCaption(kept) || 'No tile slides to a new place.',
    sentenceOf([[newBlack, '# new black tile[ shows|s show] where a new y with no choice will be']]),
    sentenceOf([[leaving, '# more [leaves|leave] the strip']]),
  );
}

const faceOf = ({ model, round }: CaptionedPhase): string => (round === roundsOf(model) - 1 ? 'square' : 'hexagon');

function holesLegend(phase: CaptionedPhase, style: Style): Legend {
  const { model, round, moves, counts } = phase;
  const free = moves.heads + moves.tails;
  const face = faceOf(phase);
  const particle = roundsOf(model) > 2 ? `particle of ${moversOf(phase)}` : moversOf(phase);
  const caption = sentenceOf(
    [[free, `# ${face}[ is|s are] empty[, for the one|: one for each] free ${particle}`]],
    `No ${face} is empty, as no ${particle} is free.`,
  );
  if (!hasPieces(model) || round > 0)
    return {
      caption: joined(
        caption,
        moves.forced > 0 && 'Other gaps fill without a coin.',
        moves.chances.size > 1 && 'Each has its own chance of heads, a vertical pair.',
      ),
      entries: chosenEntries(phase, style),
    };
  const entries = PIECE_NAMES.flatMap((piece): LegendEntry[] => {
    const count = counts.pieces[piece];
    return count ? [{ symbol: 'piece', colours: [style.free], label: counted(count, `# ${PIECE_WORDS[piece]}`) }] : [];
  });
  const pieces = Object.values(counts.pieces).reduce((sum, count) => sum + count, 0);
  return {
    caption: counted(pieces, 'The holes make # piece[|s]. Each hexagon is a free y; a dashed square waits for x.'),
    entries: [...entries, ...chosenEntries(phase, style)],
  };
}

function coinsCaption(phase: CaptionedPhase): string {
  const { model, moves } = phase;
  const face = faceOf(phase);
  const { heads, tails } = face === 'hexagon' ? { heads: 'blue and black', tails: 'red and black' } : wordsOf(model);
  return joined(
    moves.heads + moves.tails === 0 && 'No coin is tossed.',
    sentenceOf([[moves.heads, `heads lays ${heads} in # ${face}[|s]`]]),
    sentenceOf([[moves.tails, `tails lays ${tails} in # ${face}[|s]`]]),
    sentenceOf([[moves.forced, '# other tile[ is|s are] forced']]),
  );
}

export function tilingPhaseLegend(phase: CaptionedPhase, style: Style): Legend {
  const { model, name, counts } = phase;
  if (!model.shape.hasBetaColumns)
    return { caption: lozengeCaption(phase), entries: fateEntries(phase, style, 'pushed-up') };
  const { tileNoun } = wordsOf(model);
  switch (name) {
    case 'mark':
      return markLegend(phase, style);
    case 'clear': {
      const lost = 2 * counts.collisions + counts.displaced;
      const none = `No ${counted(1, tileNoun)} is marked, so none is taken away.`;
      return { caption: sentenceOf([[lost, `# marked ${tileNoun} [is|are] taken away`]], none), entries: [] };
    }
    case 'slide':
      return { caption: slideCaption(phase), entries: [] };
    case 'holes':
      return holesLegend(phase, style);
    case 'coins':
      return { caption: coinsCaption(phase), entries: coinEntries(phase, style) };
    case 'settle':
      return { caption: doneCaption(phase), entries: [] };
  }
}

export const TILING_LINK_CAPTIONS: Record<LinkPhaseName, string> = {
  ranges: 'Each ring is a place for the top of a cube on the next level.',
  land: 'Each new particle is the top of a cube.',
  settle: 'The tops leave only one way to lay the red and blue tiles.',
};
