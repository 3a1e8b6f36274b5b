/** A board of any shape: the shuffle of the diamond that holds it, and one more step that cuts it out. */

import type { Embedding, Model } from '../../engine/model.ts';
import { facesUpTo } from '../../engine/timetable.ts';
import type { Dynamics } from '../dynamics.ts';

export function embeddingIn({ embedding }: Model): Embedding {
  if (!embedding) throw new Error('This dynamics needs an embedding.');
  return embedding;
}

export const embeddingWith = (ofHost: Dynamics): Dynamics => ({
  stepsAreTime: false,
  whyNoCoins: 'the coins of a region belong to the diamond around it',
  workUpTo(model, step) {
    const { host } = embeddingIn(model);
    return facesUpTo(host, Math.min(step, host.steps)) + Math.max(0, step - host.steps);
  },
  truncateAfter: (model) => model,
  phaseCount: (model, seed, step) => ofHost.phaseCount(embeddingIn(model).host, seed, step),
  idlePhases: (model) => ofHost.idlePhases(embeddingIn(model).host),
});
