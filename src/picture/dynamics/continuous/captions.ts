/** One ring in words. */

import { formatCount } from '../../../common/formatCount.ts';
import { subscript } from '../../../config/values/digits.ts';
import type { Ring } from '../../../math/dynamics/continuous/replay.ts';
import type { Particle } from '../../../math/engine/particles.ts';
import { counted } from '../../captions/counting.ts';
import { rowName } from '../../captions/particles.ts';
import type { LegendEntry, PhaseCaption, PhaseLegend } from '../../scene/legend.ts';
import type { Style } from '../../scene/style.ts';
import type { RingMotion } from './motion.ts';

function ringSentence({ particle, jumps, before }: Ring): string {
  const nameOf = ({ boundary, line }: Particle): string =>
    rowName(before.layout, boundary) + subscript(boundary - line);
  const opening = `The clock of ${nameOf(particle)} rings.`;
  if (jumps === 0)
    return `${opening} Nothing moves, because ${nameOf({ boundary: particle.boundary - 1, line: particle.line - 1 })} blocks it.`;
  if (jumps === 1) return `${opening} It is free, so it jumps and adds one cube.`;
  return `${opening} It jumps and pushes ${counted(jumps - 1, '# particle[|s]')}, which adds a stick of ${formatCount(jumps)} cubes.`;
}

function entriesOf({ jumps }: Ring, style: Style, pushed: 'pushed' | 'pushed-up'): LegendEntry[] {
  if (jumps === 0) return [{ symbol: 'blocked', colours: [style.blocked], label: 'blocked' }];
  const pushedEntry: LegendEntry = { symbol: pushed, colours: [style.pushed], label: 'pushed' };
  return [{ symbol: 'free', colours: [style.free], label: 'free' }, ...(jumps > 1 ? [pushedEntry] : [])];
}

export function ringCaption({ ring, ringCount, phaseIndex, before }: RingMotion, style: Style): PhaseCaption {
  const sentence = ring ? ringSentence(ring) : `This unit of time is over, after ${counted(ringCount, '# ring[|s]')}.`;
  const legendWith = (pushed: 'pushed' | 'pushed-up'): PhaseLegend => ({
    sentence,
    entries: ring ? entriesOf(ring, style, pushed) : [],
  });
  return {
    step: before.layout.step,
    index: phaseIndex,
    count: ringCount + 1,
    title: ring ? `Ring ${formatCount(phaseIndex + 1)}` : 'Done',
    prompt: '',
    legends: { tiling: legendWith('pushed-up'), particles: legendWith('pushed'), lines: legendWith('pushed-up') },
  };
}
