import { readSavedFile } from '../../formats/data/read.ts';
import { serveOnce } from '../workers/oneShot.ts';

serveOnce(readSavedFile)(self);
