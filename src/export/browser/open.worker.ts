import { answerErrand } from '../../worker/errand.ts';
import { readSavedFile } from '../data/read.ts';

answerErrand(readSavedFile)(self);
