import { serveFiles } from './fileReader.ts';

serveFiles(self);
