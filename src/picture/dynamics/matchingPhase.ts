import { lerp } from '../../common/scalars.ts';
import { phaseCountAt, type Settings } from '../../config/settings/schema.ts';

/**
 * Maps a phase of the live run to a phase of another run at the same step. Each pause between live phases falls on a
 * pause of the other run, even if the two steps have different numbers of phases.
 */
export function matchingPhase(phase: number, step: number, live: Settings, other: Settings): number {
  const [liveCount, otherCount] = [live, other].map((settings) => phaseCountAt(settings, step));
  const restAt = (done: number): number => Math.round((done * otherCount) / liveCount);
  return lerp(restAt(Math.floor(phase)), restAt(Math.ceil(phase)), phase % 1);
}
