import { serveMeasurements } from './measurer.ts';

serveMeasurements(self);
