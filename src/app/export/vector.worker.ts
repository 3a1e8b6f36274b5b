import { loadAndWrite } from '../../formats/vector/write.ts';
import { serveOnce } from '../workers/oneShot.ts';

serveOnce(loadAndWrite)(self);
