import type { LinkStep } from '../../math/engine/links/linkStep.ts';
import { LINK_PHASES, type LinkPhaseName } from '../../math/engine/phases.ts';
import { phaseProgress } from './motion.ts';

/** A polygon's step in slow motion. A link only adds to the picture, so it is drawn onto the picture at rest. */
export class LinkMotion {
  /** `phase` and `emphasis` are as in a `Motion`. */
  constructor(
    readonly step: LinkStep,
    readonly phase: number,
    readonly emphasis = 1,
  ) {}

  /** From 0 before a phase to 1 after it. */
  done(name: LinkPhaseName): number {
    return phaseProgress(this.phase, LINK_PHASES.indexOf(name));
  }

  get hasLanded(): boolean {
    return this.done('land') >= 0.5;
  }
}
