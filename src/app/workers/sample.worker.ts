import { answerSamples } from './sampler.ts';

answerSamples(self);
