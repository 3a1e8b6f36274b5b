/** A talk's three forms: JSON, a link and an HTML file. */
import { readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { fromBase32 } from '@exodus/bytes/base32.js';
import { describe, expect, test } from 'vitest';
import { LECTURE } from '../../../../src/config/talks/lecture.ts';
import { preparedRun } from '../../../../src/config/talks/places.ts';
import { readSavedFile } from '../../../../src/formats/data/read.ts';
import { talkHtml, talkJson } from '../../../../src/formats/data/talkFile.ts';
import { fitsInLink, packTalk, unpackTalk } from '../../../../src/formats/data/talkLink.ts';
import { firstVersionTalk, MARKUP_TALK, slideOf, tablePicture, talkFileOf, talkOf } from '../../../support/talks.ts';

const opened = async (content) => (await readSavedFile(new Blob([content]))).talk;
const PAGE = firstVersionTalk('talk-without-app.html');
const JSON_FILE = firstVersionTalk('talk.json');
const [, checksum, fragment] = /talk=(\w+).*#(\w+)/.exec(firstVersionTalk('link.txt'));

test.each([
  ['the lecture', LECTURE],
  ['markup in every field', MARKUP_TALK],
  ['line breaks and tabs', talkOf(slideOf({ parts: [{ text: '$a +\nb$\tand\nu $c$' }] }))],
  ['a table too long for a picture’s link', talkOf(slideOf({ picture: tablePicture(50) }))],
])('%s comes back whole from JSON, a link and HTML', async (_, talk) => {
  expect(await opened(talkJson(talk, 2))).toEqual(talk);
  expect(unpackTalk(packTalk(talk))).toEqual(talk);
  expect(await opened(talkHtml(talk, PAGE))).toEqual(talk);
  expect(packTalk(talk).fragment).toMatch(/^[a-z2-7]+$/);
  expect(JSON.parse(inflateRawSync(fromBase32(packTalk(talk).fragment)))).toEqual(JSON.parse(talkFileOf(talk)));
});

test('a talk’s text adds no tag to its HTML file', () => {
  const tagsOf = (html) => html.match(/<[^\s>]*/g);
  expect(tagsOf(talkHtml(MARKUP_TALK, PAGE))).toEqual(tagsOf(PAGE));
  expect(() => talkHtml(MARKUP_TALK, '<title>Log in to the wifi</title>')).toThrow('another page');
});

describe('a talk of the format’s first version', () => {
  test('is the same in its three forms, and is written as it was', async () => {
    const talk = await opened(JSON_FILE);
    expect([await opened(PAGE), unpackTalk({ checksum, fragment })]).toEqual([talk, talk]);
    expect(JSON.parse(talkJson(talk))).toEqual(JSON.parse(JSON_FILE));
  });

  test.each([
    [1, 1, { settings: { size: 40, seed: 'talk', overlays: ['curve'] }, playhead: { step: 40 } }],
    [2, 1, { settings: { seed: '8mhbqptb' }, playhead: { step: 3, phase: 0 } }],
    [3, 1, { settings: { model: 'region', region: expect.stringContaining('x2ox'), size: 6, seed: 'Zoë & co' } }],
    [
      4,
      1,
      {
        settings: { weights: '1:0.5;0.5:3' },
        arrangement: { pin: { settings: { weights: '1:1;1:1' } }, cameras: { tiling: { span: 40 } } },
      },
    ],
    [5, 1, { settings: { model: 'tower', palette: 'colourblind' }, playhead: { step: 12 } }],
    [6, 1, { settings: { unfold: 0 } }],
    [6, 2, { settings: { unfold: 4 } }],
  ])('shows slide %i, part %i as it was made', async (slide, part, run) => {
    expect(preparedRun({ talk: await opened(JSON_FILE), slide, part })).toMatchObject(run);
  });

  test.each([
    ['a byte-order mark', `\ufeff${JSON_FILE}`],
    ['Windows line ends', JSON_FILE.replaceAll('\n', '\r\n')],
    [
      'capitals, null and a quoted version',
      JSON_FILE.replace('"a"', '" A"').replace('"text": ""', '"text": null').replace(': 1,', ': "1",'),
    ],
    ['UTF-16', Buffer.from(`\ufeff${JSON_FILE}`, 'utf16le')],
    ['sorted keys', JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(JSON_FILE)).sort()))],
    ['whole links as pictures', JSON_FILE.replaceAll('"picture": "', '"picture": "https://example.org/interlace/?')],
  ])('opens with %s', async (_, content) => {
    expect(await opened(content)).toEqual(await opened(JSON_FILE));
  });

  test.each([
    ['a full stop and a bracket', `${fragment}).`],
    ['line breaks', fragment.replace(/.{70}/g, '$&%0D%0A')],
    ['capitals', fragment.toUpperCase()],
  ])('opens from a link with %s', (_, damaged) => {
    expect(unpackTalk({ checksum, fragment: damaged }).title).toBe('Six tilings');
  });
});

test.each([
  ['cut short', fragment.slice(0, -40), 'cut short or damaged'],
  ['with one letter changed', fragment.replace(/(?<=^.{200})./, (letter) => (letter === 'a' ? 'b' : 'a')), 'damaged'],
  ['with another talk', packTalk(LECTURE).fragment, 'damaged'],
  ['without its fragment', '', 'is missing'],
])('a link %s is refused', (_, damaged, message) => {
  expect(() => unpackTalk({ checksum, fragment: damaged })).toThrow(message);
});

test('a large table does not fit into a link', () => {
  expect([50, 130].map((side) => fitsInLink(talkOf(slideOf({ picture: tablePicture(side) }))))).toEqual([true, false]);
});

const withSecond = (fields) => talkFileOf(talkOf(slideOf(), slideOf(fields)));

test.each([
  ['Slide 2: a: "-1" is out of range', withSecond({ picture: 'seed=s&a=-1' })],
  ['Slide 2: its picture names no seed', withSecond({ picture: 'size=3' })],
  ['Slide 2: it has no picture', withSecond({ picture: undefined })],
  ['Slide 2: "sise" is not a setting', withSecond({ picture: 'sise=3&seed=s' })],
  ['Slide 2: weights: The table was too long', withSecond({ picture: 'model=weighted&weights=in-file&seed=s' })],
  ['Slide 2: "titel" is not a field', withSecond({ titel: 'x' })],
  ['Slide 2: title: is not a text', withSecond({ title: 3 })],
  ['Slide 2: controls: "p" is no control of this picture', withSecond({ controls: ['p'] })],
  ['Slide 2: controls: is not a list', withSecond({ controls: 'a' })],
  ['Slide 2: parts: is empty', withSecond({ parts: [] })],
  ['Slide 2: parts: there are 51', withSecond({ parts: Array(51).fill({}) })],
  ['Slide 2, part 2: motion: "spin" is not a known choice', withSecond({ parts: [{}, { motion: 'spin' }] })],
  ['Slide 2, part 2: step: "9" is out of range', withSecond({ parts: [{}, { picture: 'step=9' }] })],
  [/Slide 2: text: .* is too long/, withSecond({ parts: [{ text: 'x'.repeat(501) }] })],
  ['Slide 2: title: has lost a character', Buffer.from(withSecond({ title: 'Zoë' }), 'latin1')],
  [/limit is 2,000,000\. Slide 2 is the largest/, withSecond({ picture: tablePicture(600) })],
  ['slides: there are 201', talkFileOf(talkOf(...Array(201).fill(slideOf())))],
  ['has no slides', talkFileOf(talkOf())],
  ['cut short in slide 3', JSON_FILE.slice(0, JSON_FILE.indexOf('The hole'))],
  ['Slide 1: text: has a broken formula', JSON_FILE.replace('\\\\binom', '\\binom')],
  ['Slide 2: text: has a broken formula', JSON_FILE.replace('$N=4$', '$\\nu$')],
  ['slide 2, line 27. In JSON, write each backslash twice', JSON_FILE.replace('$N=4$', '$\\mathbb Z$')],
  ['slide 1, line 10. Delete the comma', JSON_FILE.replace('"seed",\n        "a"', '"seed",')],
  ['slide 1, line 10. Use straight quotes', JSON_FILE.replace('"seed"', '“seed”')],
  ['line 1. JSON has no comments', `// Mine\n${JSON_FILE}`],
  ['not valid JSON', JSON_FILE.replace('"seed"', '"seed",,')],
  ['newer version of Interlace (format 2', JSON_FILE.replace('"version": 1', '"version": 2')],
])('a file is refused with: %s', async (message, content) => {
  await expect(opened(content)).rejects.toThrow(message);
});

test('the example in the manual opens', async () => {
  const [, example] = /```json\n(.*?)```/s.exec(readFileSync('docs/talks.md', 'utf8'));
  expect(preparedRun({ talk: await opened(example), slide: 1, part: 2 }).settings).toMatchObject({
    size: 100,
    a: 0.25,
  });
});
