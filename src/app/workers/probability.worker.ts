import { serveProbabilities } from './probabilitySolver.ts';

serveProbabilities(self);
