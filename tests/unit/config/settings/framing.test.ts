import { expect, test } from 'vitest';
import { framingParameters, readFraming } from '../../../../src/config/settings/framing.ts';
import { readQuery } from '../../../../src/config/settings/link.ts';
import { sample } from '../../../../src/package/library/index.ts';
import { MARKUP } from '../../../support/talks.ts';

function read(query) {
  const { settings, warnings } = readQuery(query);
  const messages = [...warnings];
  return { ...readFraming(new URLSearchParams(query), settings, messages), messages };
}

test.each([
  ['size=3', undefined],
  ['controls=none', []],
  ['Controls=A, seed,time,a', ['a', 'seed', 'time']],
  ['model=growth&controls=p,update,readout', ['p', 'update', 'readout']],
  ['views=unfold&controls=unfold', ['unfold']],
])('%s names the controls %j', (query, namedControls) => {
  expect(read(query)).toEqual({ namedControls, caption: undefined, messages: [] });
});

test.each(['controls=p', 'controls=a,nothing', 'controls=', 'controls=none,a'])(
  '%s gives a message, and no controls',
  (query) => {
    expect(read(query)).toMatchObject({
      namedControls: [],
      messages: [expect.stringMatching(/no control.*Allowed: none, or any of size, a, q, seed/)],
    });
  },
);

test.each([MARKUP, 'Is $a+q$ = 2? Try; a=2 & 50% #1.', ''])('the caption %j comes back from its link', (caption) => {
  const framing = { caption, namedControls: ['a'] };
  const parameters = framingParameters(framing, readQuery('').settings);
  expect(read(parameters.join('&'))).toEqual({ ...framing, messages: [] });
});

test('a caption that was typed into the address is not taken for damage', () => {
  expect(read('caption=Try a=2;q=3')).toMatchObject({ caption: 'Try a=2;q=3', messages: [] });
});

test.each([
  ['size=7', 7],
  ['model=growth&size=3&time=11', 11],
  ['model=polygon&size=2', 3],
])('step=last is the last step of %s, for the pinned picture and the library too', (query, last) => {
  const { playhead, problems, arrangement } = readQuery(`${query}&seed=s&step=Last&pinned-seed=t&pinned-step=last`);
  expect([playhead.step, arrangement.pin.step, problems]).toEqual([last, last, []]);
  expect(sample({ ...Object.fromEntries(new URLSearchParams(query)), step: 'last' }).step).toBe(last);
});
