import { expect, test } from 'vitest';
import { withoutPart, withPartChanged, withSlideChanged } from '../../../../src/config/talks/editing.ts';
import { readTalk, talkJson } from '../../../../src/formats/data/talkFile.ts';
import { talkChecksum } from '../../../../src/formats/data/talkLink.ts';
import { slideOf, talkOf } from '../../../support/talks.ts';

const first = (talk) => ({ talk, slide: 1, part: 1 });

test('an edited talk reads back whole, and with its own checksum', () => {
  let talk = talkOf(slideOf({ parts: [{ text: 'One.' }, { text: 'Two.', seconds: 2 }] }));
  talk = withSlideChanged(first(talk), { subtitle: 'Added last' });
  for (const change of [{ motion: 'play' }, { controls: ['a'] }, { picture: 'a=2' }])
    talk = withPartChanged(first(talk), change);
  const read = readTalk(talkJson(talk));
  expect([read, talkChecksum(read)]).toEqual([talk, talkChecksum(talk)]);
});

test('the last part that is left takes over its slide, so a removed picture does not stay in the file', () => {
  const picture = 'model=tower&size=3&seed=t';
  const talk = talkOf(slideOf({ parts: [{ text: 'One.' }, { text: 'Two.', picture, controls: ['seed'] }] }));
  expect(withoutPart(first(talk)).slides).toEqual([
    slideOf({ picture, controls: ['seed'], parts: [{ text: 'Two.' }] }),
  ]);
});
