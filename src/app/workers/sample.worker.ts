import { serveSamples } from './sampler.ts';

serveSamples(self);
