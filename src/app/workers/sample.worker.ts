import { serveSamples } from './sampler.ts';
import { poolOfCores } from './threadPool.ts';

serveSamples(self, poolOfCores());
