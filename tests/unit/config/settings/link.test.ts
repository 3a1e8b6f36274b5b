import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readQuery, writeQuery } from '../../../../src/config/settings/link.ts';
import {
  DEFAULTS,
  DISPLAY_NAMES,
  lastStepOf,
  maxSize,
  OVERLAY_NAMES,
  SETTING_NAMES,
  sampleNames,
} from '../../../../src/config/settings/schema.ts';
import { VIEW_NAMES } from '../../../../src/config/views/registry.ts';

const weight = fc.double({ min: 1e-300, max: 1e300, noNaN: true });
const anySettings = fc
  .record({
    model: fc.constantFrom('aztec', 'tower', 'growth'),
    size: fc.integer({ min: 1, max: 1250 }),
    a: weight,
    q: weight,
    alpha: weight,
    'alpha-tilde': weight,
    alphas: fc.array(weight, { maxLength: 8 }),
    beta: weight,
    update: fc.constantFrom('sequential', 'parallel'),
    p: fc.double({ min: 1e-300, max: 1, maxExcluded: true, noNaN: true }),
    time: fc.integer({ min: 1, max: 10_000 }),
    seed: fc.oneof(
      fc.string({ unit: 'binary', maxLength: 200 }),
      fc.string({ unit: fc.constantFrom(...'%2F&=#+?/:,. )_~-;\\') }),
    ),
    views: fc.subarray([...VIEW_NAMES], { minLength: 1 }),
    overlays: fc.subarray([...OVERLAY_NAMES]),
    palette: fc.constantFrom('paper', 'grey', 'custom'),
    turn: fc.constantFrom(0, 45, 90),
    speed: fc.constantFrom('auto', 0.1, 30),
  })
  .map((chosen) => ({ ...DEFAULTS, ...chosen }));

test('settings survive the round trip through an address, with any seed', () => {
  const roundTrip = (settings, progress) => {
    const playhead = { step: Math.floor(progress * lastStepOf(settings)), phase: 1.25 };
    const read = readQuery(new URL(writeQuery(settings, playhead), 'https://example.org/').search);
    expect(read.problems).toEqual([]);
    expect(read.playhead).toEqual(playhead);
    for (const name of [...sampleNames(settings), ...DISPLAY_NAMES])
      expect(read.settings[name]).toEqual(settings[name]);
  };
  fc.assert(fc.property(anySettings, fc.double({ min: 0, max: 0.99, noNaN: true }), roundTrip), {
    seed: 3,
    numRuns: 400,
  });
});

test('any query gives valid settings, and each problem starts with its setting', () => {
  const values = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.integer({ min: -3, max: 12_000 }).map(String),
    fc.constantFrom('tower', 'growth', '1:2:3', '1/3', 'tiling', '', '%', '%ed%a0%80', '__proto__'),
  );
  const queries = fc.array(fc.tuple(fc.constantFrom(...SETTING_NAMES, 'constructor', 'x'), values));
  const check = (pairs) => {
    const { settings, playhead, problems } = readQuery(pairs.map((pair) => pair.join('=')).join('&'));
    expect(settings.size).toBeLessThanOrEqual(maxSize(settings));
    expect(readQuery(writeQuery(settings, playhead)).problems).toEqual([]);
    for (const { name, message } of problems) expect(message).toMatch(new RegExp(`^${name}: [^\\n]{10,400}$`));
  };
  fc.assert(fc.property(queries, check), { seed: 4, numRuns: 2000 });
});

test('names and choices ignore case, seeds do not, and tracking parameters are ignored', () => {
  const read = readQuery(
    '?utm_source=mail&MODEL=Tower&size=100&Alpha=1/4&alpha-tilde=3/4&seed=HeArt&step=100&fbclid=a%20b',
  );
  expect(read).toMatchObject({ problems: [], playhead: { step: 100 } });
  expect(read.settings).toMatchObject({ model: 'tower', size: 100, alpha: 0.25, 'alpha-tilde': 0.75, seed: 'HeArt' });
});

test.each([
  ['size=10001', 'size: "10001" is out of range. Allowed: a whole number from 1 to 10,000.'],
  ['size=3334&model=tower&alphas=1:1:1', 'size: "3334" is out of range. Allowed: a whole number from 1 to 3,333.'],
  ['model=growth&size=2001', 'from 1 to 2,000'],
  ['size=2.5', 'is not a whole number'],
  ['a=0', 'a: "0" is out of range. Allowed: a number above 0'],
  ['p=1', 'between 0 and 1'],
  ['alphas=1:x', 'has a value (no. 2) that is not a number'],
  ['model=tower&alphas=1:1:1:1:1:1:1:1:1', 'has 9 values. A Tower takes up to 8'],
  ['alphas=1:2&alpha=3', 'in place of alpha'],
  ['size=4&step=5', 'step: "5" is out of range. Allowed: a whole number from 0 to 4, or last.'],
  ['size=4&step=2&phase=6', 'a number below 6'],
  ['a=1&a=2', 'given twice'],
  [
    'model=growth&row=1:1:1',
    'row: belongs to model=polygon, but the model is growth, which takes update, p, time, start, speeds and spread.',
  ],
  ['model=aztec&alpha=2&alpha=2', 'alpha: belongs to model=tower, but the model is aztec'],
  ['q=2&MODEL=weighted', 'q: belongs to model=aztec or model=polygon or model=region, but the model is weighted'],
  ['model=hexagon&row=1:1:1', 'model: "hexagon" is not a known choice'],
  ['views=', 'one or more of tiling'],
  [`seed=${'😀'.repeat(201)}`, 'is too long'],
])('%s is refused', (query, message) => {
  expect(readQuery(query).problems.map((problem) => problem.message)).toEqual([expect.stringContaining(message)]);
});

test('a link holds the number that arithmetic gave', () => {
  expect(writeQuery(readQuery('model=tower&size=2²&alphas=½：sqrt(2)&beta=10^-3&seed=s').settings)).toBe(
    '?model=tower&size=4&alphas=0.5:1.4142135623730951&beta=0.001&seed=s',
  );
});

test.each(['a_', 'a~', '_a_', '~~a~~', 'a__b', '*a*', 'a-', 'a--b', 'a...', '(a)', 'a,', 'a:', 'a;', 'a?', 'a!', "a'"])(
  'nothing in the link of the seed %j is markup or a sentence’s punctuation',
  (seed) => {
    const link = writeQuery({ ...DEFAULTS, seed });
    expect(link).toMatch(/seed=(?:[a-z]|%[0-9A-F]{2}|[.-](?![.-]|$))+$/);
    expect(readQuery(link)).toMatchObject({ settings: { seed }, warnings: [] });
  },
);

test.each([
  '?size=4&amp;seed=s&amp;step=4',
  '?size=4&amp;amp;seed=s&AMP;step=4',
  '?size=4&amp%3Bseed=s&amp%3Bstep=4',
  '?size=4&#038;seed=s&#x26;step=4',
  '?size%3D4%26seed%3Ds%26step%3D4',
  '?size%3D4%26seed%3Ds%26step%3D4=&fbclid=x',
  '?size%253D4%2526seed%253Ds%2526step%253D4',
  '??size=4&&se%0D%0Aed=s&%20step=4#top',
])('the damaged link %s gives the right sample', (link) => {
  expect(readQuery(link)).toEqual({
    settings: { ...DEFAULTS, size: 4, seed: 's' },
    playhead: { step: 4, phase: 0 },
    problems: [],
    warnings: [],
    arrangement: { cameras: {}, isLinked: false },
    isBare: false,
  });
});

test.each([
  ['?size=4&se', 'cut short'],
  ['?size=4&seed', 'cut short'],
  ['?model=aztec&size=4&a=1&q=1', 'where its seed should stand'],
  ['?size=4&sede=s', 'Was "seed" meant?'],
  ['?size=4&;seed=s', 'Was "seed" meant?'],
  ['?model=tower&alpha_tilde=2', 'Was "alpha-tilde" meant?'],
  ['?size=4&seed=%E2%9', 'broken'],
  ['?size=4&seed=caf%E9', 'broken'],
  ['?size=4&seed=%25E2%2599%25A5', 'escaped twice'],
  ['?size=4&seed=s?utm_source=mail', 'another parameter'],
  ['?seed=s%26step=4', 'another parameter'],
  ['?course=7?size=4&seed=s', '"size" was passed over'],
  ['?seed=s;step=4', 'another parameter'],
  ['?seed=s\\u0026step=4', 'another parameter'],
  ['?seed=a\\_b', 'Markdown'],
  ['?size=4&seed=s).', 'The seed was read as "s).", but its last character'],
  ...['%3E', '%22', '%E2%80%9D', '%E3%80%82', '%20'].map((end) => [`?seed=abc${end}`, 'its last character']),
  ...['\\&step=4', '](http://x', '%3C/a%3E', '`'].map((end) => [`?seed=abc${end}`, 'Markdown or HTML']),
  ...['%0D%0Acd', '%E2%80%8B'].map((end) => [`?seed=ab${end}`, 'invisible']),
  ['?size=4&alpha=1/4&beta=2&seed=s', 'lacks "model=tower"'],
  ['?pinned-model=growth&pinned-row=1:1:1&pinned-seed=s', 'pinned-row: belongs to model=polygon'],
  [
    '?model=tower&pinned-a=2',
    'pinned-a: belongs to model=aztec or model=weighted or model=region, but the model is tower',
  ],
  [
    '?model=weighted&pinned-pattern=gamma&pinned-b=2',
    '"pinned-b" has no effect, because it belongs to "pinned-pattern=',
  ],
  ['?a=1e+2', '%2B'],
  ['?size=4&seed=a#b&step=4', 'after its #'],
])('the damaged link %s gets a warning', (link, warning) => {
  expect(readQuery(link).warnings).toEqual([expect.stringContaining(warning)]);
});

test.each([
  '',
  '?size=50',
  '?seed=%2520',
  '?seed=a+b&a=+2',
  '?size=4&seed=a.b&embed&lang=de&utm_source=x#top',
  '?model=tower&mode=embed&seed=s.&step=2',
])('the valid link %j gives no warning', (link) => expect(readQuery(link).warnings).toEqual([]));

test('a link with very many unknown parameters is read, and gets a short message', () => {
  const unknown = Array.from({ length: 50_000 }, (_, index) => `${index};size=1`);
  const { settings, warnings } = readQuery(`?${unknown.join('&')}&seed=s`);
  expect([settings.seed, warnings.length, warnings.at(-1)]).toEqual(['s', 6, 'The same goes for 49,995 more.']);
});
