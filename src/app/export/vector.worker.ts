import { loadAndWrite } from '../../formats/vector/order.ts';
import { answerErrand } from '../workers/errand.ts';

answerErrand(loadAndWrite)(self);
