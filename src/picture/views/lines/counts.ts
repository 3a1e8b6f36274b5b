import type { RoundCounts } from '../../../math/engine/stepCounts.ts';
import { type CaptionedPhase, moversOf, risesText } from '../../captions/captions.ts';
import { joined, sentenceOf } from '../../captions/counting.ts';

/** Why lines step down, or touch, while a round waits for its turn. */
function lagSentence(waiting: RoundCounts | undefined, corner = 'corner'): string | false {
  if (!waiting || waiting.lagging === 0) return false;
  const effect = waiting.linesTouch ? 'lines touch until they rise' : '[its line dips|their lines dip]';
  return sentenceOf([[waiting.lagging, `# ${corner}[ is|s are] left too low, so ${effect}`]]);
}

export function linesCounts(phase: CaptionedPhase): string | undefined {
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
      return lagSentence(counts.rounds[0]) || undefined;
    case 'holes':
      return `${risesText(`corner[|s] at ${moversOf(phase)}`, moves)}.`;
    case 'coins':
      return joined(
        sentenceOf([[heads + pushed, '# corner[ rises|s rise] by one']], 'No corner rises.'),
        lagSentence(counts.rounds.at(round + 1), 'later corner'),
      );
    case 'settle':
      return undefined;
  }
}
