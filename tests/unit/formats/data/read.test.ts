import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { chartCsv } from '../../../../src/app/views/statistics/chartCsv.ts';
import { readQuery } from '../../../../src/config/settings/link.ts';
import { modelOf } from '../../../../src/config/settings/schema.ts';
import { measurementsHeader, PART_TABLES } from '../../../../src/formats/data/csv.ts';
import { sampleJson } from '../../../../src/formats/data/json.ts';
import { encodePng } from '../../../../src/formats/data/png.ts';
import { readSavedFile } from '../../../../src/formats/data/read.ts';
import { sampleOf } from '../../../support/models.ts';

const read = (content) => readSavedFile(new Blob([content]));

function saved(query) {
  const { settings, playhead } = readQuery(query);
  return {
    settings,
    playhead,
    text: String(Buffer.concat([...sampleJson(settings, sampleOf(modelOf(settings), settings.seed, playhead.step))])),
  };
}

const { settings, playhead, text } = saved('model=tower&size=5&alphas=1/3:2:1&seed=é"}{😀&step=4&palette=grey');
const edited = (patch) => JSON.stringify({ ...JSON.parse(text), ...patch });

describe('JSON', () => {
  const indented = JSON.stringify(JSON.parse(text), null, '\t');
  test.each([
    ['as written', text],
    ['with a byte-order mark', `\ufeff${text}`],
    ['indented, with CRLF', indented.replaceAll('\n', '\r\n')],
    ['in UTF-16', Buffer.from(`\ufeff${indented}`, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['with its tiles in another order', edited({ tiles: JSON.parse(text).tiles.reverse() })],
  ])('opens %s', async (_, content) => expect(await read(content)).toEqual({ settings, playhead }));

  test('is refused in UTF-16 without a byte-order mark', () =>
    expect(read(Buffer.from(text, 'utf16le'))).rejects.toThrow('save it as UTF-8'));

  test('opens with its accents decomposed', async () => {
    expect((await read(text.normalize('NFD'))).settings.seed.normalize()).toBe(settings.seed);
  });

  test.each([
    'size=3&q=1.3&step=0',
    'model=growth&size=4&time=9&step=7',
    'model=growth&update=parallel&size=6&time=9&step=3',
  ])('opens %s', async (query) => {
    const { text: content, ...expected } = saved(`${query}&seed=s`);
    expect(await read(content)).toEqual(expected);
  });

  const { tiles } = JSON.parse(text);
  test.each([
    ['a changed tile', edited({ tiles: tiles.with(0, tiles[1]) }), 'tiles in this file are not what its settings give'],
    ['a missing tile', edited({ tiles: tiles.slice(1) }), `there are ${tiles.length - 1}, not ${tiles.length}`],
    ['another seed', text.replace('é', 'e'), 'tiles in this file are not what its settings give'],
    ['changed levels', edited({ levels: [[9]] }), 'particles in this file are not'],
    ['a newer version', edited({ version: 2 }), 'newer version'],
    ['a bad setting', text.replace('"size":5', '"size":-5'), 'size: "-5" is out of range'],
    ['a batch', text + text, 'several samples'],
    ['a syntax error', text.replace('"step":4,', '"step":4'), 'not valid JSON'],
    ['a legacy code page', Buffer.from(saved('size=9&step=9&seed=café').text, 'latin1'), 'Save it as UTF-8'],
    ['other JSON', '{"name":"x"}', 'not a sample'],
    ['a table', 'kind,x,y\n', 'not a sample'],
    ['nothing', '', 'empty'],
  ])('refuses %s', (_, content, reason) => expect(read(content)).rejects.toThrow(reason));

  test('says that it is cut short, wherever the cut is', async () => {
    for (let length = 1; length < text.length - 1; length++)
      await expect(read(text.slice(0, length)), `${length}`).rejects.toThrow('cut short');
  });

  test('refuses a file past the limit without reading it', async () => {
    const huge = { size: 129 * 2 ** 20, slice: () => new Blob(['{']), arrayBuffer: () => expect.unreachable() };
    await expect(readSavedFile(huge)).rejects.toThrow('It is 129 MB. The limit is 128 MB');
  });
});

describe('PNG', () => {
  const pixels = Uint8Array.from({ length: 4 * 300 * 2 }, (_, index) => index % 251);
  async function png(texts) {
    async function* bands() {
      yield pixels.subarray(0, 1200);
      yield pixels.subarray(1200);
    }
    return Buffer.from(await (await encodePng(300, 2, bands(), texts)).arrayBuffer());
  }
  const texts = { 'interlace-link': 'https://example.org/x/?size=9&seed=%3F&step=3', 'interlace-version': '1' };

  test('decodes to its pixels, and opens to its link', async () => {
    const bytes = await png(texts);
    expect(new Uint8Array(PNG.sync.read(bytes).data)).toEqual(pixels);
    expect(await read(bytes)).toMatchObject({ settings: { size: 9, seed: '?' }, playhead: { step: 3 } });
  });

  test('says what is wrong', async () => {
    const bytes = await png(texts);
    for (const length of [4, 20, 90, bytes.length - 1])
      await expect(read(bytes.subarray(0, length))).rejects.toThrow('cut short');
    await expect(read(bytes.with(80, 0))).rejects.toThrow('damaged');
    await expect(read(await png({}))).rejects.toThrow('no Interlace link');
    await expect(read(await png({ ...texts, 'interlace-version': '2' }))).rejects.toThrow('newer version');
  });
});

test('any file opens as the sample that it holds, or gets a message of ours', async () => {
  const keys = ['format', 'version', 'settings', 'step', 'levels', 'tiles'];
  const files = fc.oneof(
    fc.uint8Array(),
    fc.json(),
    fc.tuple(fc.constantFrom(...keys), fc.jsonValue()).map(([key, value]) => edited({ [key]: value })),
    fc
      .tuple(fc.integer({ min: 200, max: text.length }), fc.string({ maxLength: 2 }))
      .map(([at, put]) => text.slice(0, at) + put + text.slice(at + 1)),
  );
  const check = (content) =>
    read(content).then(
      (opened) => {
        if (!opened.sheets) expect(opened).toEqual({ settings, playhead });
        // One number is the smallest table. A table's refusal comes with its cells.
        else if (opened.outcome.weights) expect(Number(opened.outcome.weights)).toBe(Number(Buffer.from(content)));
        else expect(opened.outcome.cause).toMatch(/^has /);
      },
      (error) => expect([error.name, error.message]).toEqual(['Error', expect.stringMatching(/^(It|Its|The|This) /)]),
    );
  await fc.assert(
    fc.asyncProperty(files, async (content) => void (await check(content))),
    { seed: 5, numRuns: 1000 },
  );
});

test.each(['tiles.csv', 'aztec-probabilities.csv', 'tower-probabilities.csv', 'summary.jsonl', 'growth-summary.jsonl'])(
  'our own %s is named for what it is, and not read as a table',
  (name) => expect(read(readFileSync(`tests/fixtures/version-1/${name}`))).rejects.toThrow('wrote for other programs'),
);

test.each([
  PART_TABLES.levels.header(),
  measurementsHeader(['lower', 'upper']),
  chartCsv({ plots: [{ points: [] }], estimates: [] }),
])('so is a file that starts with %j', (header) =>
  expect(read(`${header}1,2,3\n`)).rejects.toThrow('wrote for other programs'),
);
