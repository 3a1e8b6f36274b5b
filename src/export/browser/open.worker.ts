import { answerFiles } from './fileReader.ts';

answerFiles(self);
