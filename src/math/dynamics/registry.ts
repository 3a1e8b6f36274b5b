import type { DynamicsName, Model } from '../engine/model.ts';
import { continuous } from './continuous/dynamics.ts';
import { descent } from './descent/dynamics.ts';
import type { Dynamics } from './dynamics.ts';
import { embeddingWith } from './embedding/dynamics.ts';
import { sequentialUpdate, shuffling } from './shuffle/dynamics.ts';

const DYNAMICS: Record<DynamicsName, Dynamics> = {
  shuffling,
  sequentialUpdate,
  continuous,
  descent,
  embedding: embeddingWith(shuffling),
};

export const dynamicsOf = (model: Model): Dynamics => DYNAMICS[model.dynamics];

export const workUpTo = (model: Model, step: number): number => dynamicsOf(model).workUpTo(model, step);

export const idlePhasesOf = (model: Model): number => dynamicsOf(model).idlePhases(model);
