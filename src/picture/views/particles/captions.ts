/** What each phase does to the particles, counted for this very step. */
import { Layout } from '../../../math/engine/layout.ts';
import { type CaptionedPhase, levelsOfRound, moversOf } from '../../captions/captions.ts';
import { joined, listedOf } from '../../captions/counting.ts';
import type { LinkPhase } from '../../captions/links.ts';
import { rowName } from '../../captions/particles.ts';

/** The rows that take their first step, if any do. */
function newRowsSentence({ model, step }: CaptionedPhase): string | false {
  const layout = new Layout(model, step + 1);
  const first = step * layout.period + 1;
  const [lowest, highest] = [first, first + model.levelsPerBlock - 1].map((boundary) => rowName(layout, boundary));
  if (step >= model.blocks) return false;
  if (model.shape.showsWaitingLevels) return `Row ${lowest} now gets its first turn.`;
  const rows =
    lowest === highest ? `row ${lowest} starts` : `rows ${lowest} ${layout.period > 3 ? 'to' : 'and'} ${highest} start`;
  return `The new ${rows} packed at the left.`;
}

function choicesSentence(phase: CaptionedPhase): string {
  const { heads, tails, pushed, blocked } = phase.moves;
  const movers = moversOf(phase);
  if (heads + tails + pushed + blocked === 1)
    return `The one particle of ${movers} has no row below it, so it is free.`;
  const options = listedOf(
    `particle[|s] of ${movers}`,
    [heads + tails, '# [is|are] free'],
    [pushed, '# [is|are] pushed'],
    [blocked, '# [is|are] blocked'],
  );
  return levelsOfRound(phase.model, phase.round).length > 1 ? `As the rows move in turn, ${options}.` : `${options}.`;
}

function coinsSentence(phase: CaptionedPhase): string {
  const { heads, tails, pushed } = phase.moves;
  const outcomes = listedOf(
    'particle[|s]',
    [heads, '# jump[s|] on heads'],
    [tails, '# stay[s|] on tails'],
    [pushed, '# [is|are] pushed on'],
  );
  return outcomes ? `${outcomes}.` : `Every particle of ${moversOf(phase)} is blocked, so none moves.`;
}

export function particlesCaption(phase: CaptionedPhase): string {
  const { model, name, step } = phase;
  const copy = model.levelsPerBlock === 1 ? 'y' : 'z';
  if (step === 0 && (name === 'mark' || name === 'clear')) return 'No particle has moved yet.';
  switch (name) {
    case 'mark':
      return `The ${copy} fade, because this step does not depend on them.`;
    case 'clear':
      return `The old ${copy} are erased. Every other particle stays where it is.`;
    case 'slide':
      return joined(`Each x is copied to the ${copy} above it.`, newRowsSentence(phase));
    case 'holes':
      return choicesSentence(phase);
    case 'coins':
      return coinsSentence(phase);
    case 'settle':
      return 'Each particle lies between two of the next level again.';
  }
}

export function particlesLinkCaption({ name, newRow, oldRow, free, forced }: LinkPhase): string {
  if (name === 'ranges') return `Each particle of ${newRow} must stand between two neighbours in ${oldRow}.`;
  if (name === 'settle') return `${newRow} interlaces with ${oldRow}.`;
  return `${listedOf('particle[|s]', [free, '# land[s|] at random'], [forced, '# [has|have] no choice'])}.`;
}
