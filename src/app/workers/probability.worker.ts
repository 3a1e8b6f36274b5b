import { answerProbabilities } from './probabilitySolver.ts';

answerProbabilities(self);
