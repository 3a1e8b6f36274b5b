import { serveProbabilities } from './probabilitySolver.ts';
import { poolOfCores } from './threadPool.ts';

serveProbabilities(self, poolOfCores());
