import { answerErrand } from '../../worker/errand.ts';
import { fileOf } from '../vector/order.ts';

answerErrand(fileOf)(self);
