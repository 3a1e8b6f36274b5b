/** What each phase does to the lines, counted for this very step. */
import type { LinkPhaseName } from '../../../math/engine/phases.ts';
import type { RoundCounts } from '../../../math/engine/stepCounts.ts';
import { type CaptionedPhase, moversOf, risesText } from '../../captions/captions.ts';
import { joined, sentenceOf } from '../../captions/counting.ts';

/** Why lines step down, or touch, while a round waits for its turn. */
function lagSentence(waiting: RoundCounts | undefined, corner = 'corner'): string | false {
  if (!waiting || waiting.lagging === 0) return false;
  const effect = waiting.linesTouch ? 'lines touch until they rise' : '[its line dips|their lines dip]';
  return sentenceOf([[waiting.lagging, `# ${corner}[ is|s are] left too low, so ${effect}`]]);
}

export function linesCaption(phase: CaptionedPhase): string {
  const { name, round, counts, moves } = phase;
  const { heads, pushed } = moves;
  switch (name) {
    case 'mark':
      return sentenceOf(
        [[counts.slanted, '# slanted edge[ fades|s fade]: a step redraws them all']],
        'No edge is slanted, so none fades.',
      );
    case 'clear':
      return sentenceOf(
        [[counts.slanted, '# slanted edge[ is|s are] rubbed out. No corner moves']],
        'No edge is rubbed out, and no corner moves.',
      );
    case 'slide':
      return joined('After each x, a line now runs flat.', lagSentence(counts.rounds[0]));
    case 'holes':
      return `A line can rise only at a particle. ${risesText(`corner[|s] at ${moversOf(phase)}`, moves)}.`;
    case 'coins':
      return joined(
        sentenceOf([[heads + pushed, '# corner[ rises|s rise] by one']], 'No corner rises.'),
        lagSentence(counts.rounds.at(round + 1), 'later corner'),
      );
    case 'settle':
      return 'No two lines touch.';
  }
}

export const LINES_LINK_CAPTIONS: Record<LinkPhaseName, string> = {
  ranges: 'Going left, a line may come down, but must stay above the next line’s corner.',
  land: 'Each line now has a height on the new level.',
  settle: 'The lines reach one column further, and no two touch.',
};
