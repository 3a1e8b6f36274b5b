import { serveCurves } from './curveSolver.ts';

serveCurves(self);
