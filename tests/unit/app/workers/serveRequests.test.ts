import { expect, test, vi } from 'vitest';
import { answerQuestions } from '../../../../src/app/workers/serveRequests.ts';

/** A worker that works for ever on 'endless', fails on 'fail', and answers anything else at once. */
function worker() {
  const sent = [];
  const port = { onmessage: null, postMessage: (message) => sent.push(message) };
  answerQuestions(port, function* (question, allocate) {
    if (question === 'fail') throw new RangeError('Array buffer allocation failed');
    while (question === 'endless') yield 1e-9;
    return { buffers: [allocate(8)], question };
  });
  const ofType = (type) => sent.filter((message) => message.type === type);
  return { ofType, ask: (id, question, spare = []) => port.onmessage({ data: { id, question, spare } }) };
}

test('a new question ends a long one, and only the newest is answered', async () => {
  const { ask, ofType } = worker();
  const idle = ask(1, 'endless');
  await vi.waitUntil(() => ofType('progress').length > 0, { timeout: 30_000 });
  ask(2, 'old');
  ask(3, 'new');
  await idle;
  expect(ofType('answer')).toMatchObject([{ id: 3, answer: { question: 'new' } }]);
});

test('a message without a question stops the work', async () => {
  const { ask, ofType } = worker();
  await Promise.all([ask(1, 'endless'), ask(2, undefined)]);
  expect(ofType('answer')).toEqual([]);
});

test('a returned buffer of the right length is used again', async () => {
  const { ask, ofType } = worker();
  const spare = new ArrayBuffer(8);
  await ask(1, 'one', [spare, new ArrayBuffer(4)]);
  expect(ofType('answer')[0].answer.buffers[0]).toBe(spare);
});

test('a failure is reported with its cause', async () => {
  const { ask, ofType } = worker();
  await ask(1, 'fail');
  expect(ofType('failure')).toMatchObject([{ message: 'Array buffer allocation failed' }]);
});

/** The answers that come while a new question of this length is asked every 20 ms, for 3 s of a made-up clock. */
async function answersDuringDrag(questionMs) {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const answeredAt = [];
  const port = { onmessage: null, postMessage: ({ type }) => type === 'answer' && answeredAt.push(now) };
  const ask = () => port.onmessage({ data: { id: now, question: 'sample', spare: [] } });
  answerQuestions(port, function* () {
    for (let spent = 20; spent <= questionMs; spent += 20) {
      now += 20;
      if (now <= 3000) ask();
      yield spent / questionMs;
    }
    return { buffers: [] };
  });
  await ask();
  clock.mockRestore();
  return answeredAt.filter((at) => at <= 3000);
}

test('a slider that keeps moving gets answers, unless each would take long', async () => {
  expect(await answersDuringDrag(200)).toHaveLength(15);
  expect(await answersDuringDrag(400)).toEqual([440, 840, 1240, 1640, 2040, 2440, 2840]);
  expect(await answersDuringDrag(1000)).toEqual([]);
});
