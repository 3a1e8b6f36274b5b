import { serveChances } from './chanceSolver.ts';

serveChances(self);
