import { readSavedFile } from '../../formats/data/read.ts';
import { answerErrand } from '../workers/errand.ts';

answerErrand(readSavedFile)(self);
