import type { DynamicsName, Model } from '../../math/engine/model.ts';
import { continuous } from './continuous/continuous.ts';
import { descent } from './descent/descent.ts';
import type { Presentation, Transition } from './presentation.ts';
import { sequentialUpdate } from './shuffle/sequentialUpdate.ts';
import { shuffling } from './shuffle/shuffling.ts';

/** An embedding's earlier steps are shown as its host's, and its last step has no phases. */
const PRESENTATIONS: Record<DynamicsName, Presentation> = {
  shuffling,
  sequentialUpdate,
  continuous,
  descent,
  embedding: {},
};

export const presentationOf = (model: Model): Presentation => PRESENTATIONS[model.dynamics];

export const transitionOf = (
  ...[before, after, ...rest]: Parameters<Required<Presentation>['transition']>
): Transition | undefined => presentationOf(after.layout.model).transition?.(before, after, ...rest);
