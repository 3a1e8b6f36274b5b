import { loadAndWrite } from '../../formats/vector/request.ts';
import { serveOnce } from '../workers/oneShot.ts';

serveOnce(loadAndWrite)(self);
