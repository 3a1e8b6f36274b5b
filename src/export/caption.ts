/** What a figure says of itself under its panes: enough to draw the same sample again, but for a table. */
import { canWrite } from '../scene/glyphs.ts';
import { type Subject, stagePane } from '../views/view.ts';
import { phaseOf, phaseTitle } from '../wording/captions.ts';
import { joined } from '../wording/counting.ts';
import { sampleText } from '../wording/names.ts';
import type { Figure } from './figure.ts';

/** A seed is given whole or not at all: part of one would give another sample. */
const LONGEST_SEED = 60;

function sampleCaption({ settings, runState }: Subject): string {
  const { seed } = settings;
  const hasPlainSpaces = !seed.includes('  ');
  const isLegible = seed.length <= LONGEST_SEED && hasPlainSpaces && canWrite(seed);
  return joined(sampleText(settings, runState.sample.field.layout.step), isLegible && `Seed "${seed}".`);
}

/** Its paragraphs. */
export function captionOf({ viewports }: Figure, live: Subject): string[] {
  const { runState, style } = live;
  const isMoving = viewports.some((viewport) => !viewport.pinned && stagePane(viewport, runState, style).isMoving);
  const phase = isMoving && runState.motion && `${phaseTitle(phaseOf(runState.motion)).replace('→', 'to')}.`;
  const own = joined(sampleCaption(live), phase || false);
  const pinned = viewports.find((viewport) => viewport.pinned)?.pinned;
  return pinned ? [`Left: ${sampleCaption(pinned)}`, `Right: ${own}`] : [own];
}
