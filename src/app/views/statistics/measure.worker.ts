import { answerMeasurements } from './measurer.ts';

answerMeasurements(self);
