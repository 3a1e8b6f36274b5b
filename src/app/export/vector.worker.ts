import { fileOf } from '../../formats/vector/order.ts';
import { answerErrand } from '../workers/errand.ts';

answerErrand(fileOf)(self);
