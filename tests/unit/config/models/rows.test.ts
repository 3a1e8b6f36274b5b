import { describe, expect, test } from 'vitest';
import { inFineUnits, inLowestTerms, withAnotherRun } from '../../../../src/config/models/rowEditing.ts';
import { readQuery, writeQuery } from '../../../../src/config/settings/link.ts';
import { DEFAULTS, maxSize } from '../../../../src/config/settings/schema.ts';
import { sampleText } from '../../../../src/picture/captions/names.ts';

const messagesOf = (query) => readQuery(query).problems.map(({ message }) => message);

describe.for([
  { model: 'polygon', name: 'row', limit: '10,000' },
  { model: 'growth', name: 'start', limit: '2,000' },
])('$name', ({ model, name, limit }) => {
  test.each([
    ['1:1', 'has an even number of runs'],
    ['1:0:1', 'has a run (no. 2) of length zero'],
    ['1:1:1.5', '(no. 3) that is not a whole number'],
    ['1:-2:1', '(no. 2) that is out of range'],
    ['1::1', '(no. 2) that'],
    ['', 'has no runs'],
    [Array(17).fill(1).join(':'), 'has 17 runs, which is too many'],
    ['9000:1:1001', 'has too many particles'],
    ['1:10001:1', 'has too many gaps'],
  ])('%s is refused with its cause', (text, cause) => {
    const [message, ...others] = messagesOf(`model=${model}&size=1&${name}=${text}`);
    expect(message).toMatch(new RegExp(`^${name}: `));
    expect(message).toContain(cause);
    expect(message).toContain(`at most ${limit} particles and 10,000 gaps`);
    expect(others).toEqual([]);
  });

  test.each(['&size=101', ''])('a size past the row’s limit is refused, whether given or default: %s', (size) => {
    const { problems, settings } = readQuery(`model=${model}&${name}=1:100:1${size}`);
    expect(problems).toHaveLength(1);
    expect(problems[0].message).toMatch(
      /^size: .* 1 to 100\. The size multiplies the row 1:100:1, which may have at most/,
    );
    expect(settings.size).toBeLessThanOrEqual(maxSize(settings));
  });
});

test('links spell a row out', () => {
  const settings = { ...DEFAULTS, size: 3, seed: 's' };
  expect(writeQuery({ ...settings, model: 'polygon' })).toBe('?model=polygon&size=3&row=1:1:1&q=1&seed=s');
  const growth = '?model=growth&size=3&update=sequential&p=0.5&time=200';
  expect(writeQuery({ ...settings, model: 'growth' })).toBe(`${growth}&start=1&speeds=1&spread=cycle&seed=s`);
  expect(writeQuery({ ...settings, model: 'growth', start: [2, 1, 1] })).toBe(
    `${growth}&start=2:1:1&speeds=1&spread=cycle&seed=s`,
  );
});

test.each([
  ['model=polygon&size=4', 7, 'An exact sample of the hexagon of side 4, with q = 1.'],
  [
    'model=polygon&size=2&row=1:2:3&q=1/3',
    2,
    'Levels 8 down to 6 of an exact sample of the hexagon with the sides 2, 4 and 6, with q = 1/3.',
  ],
  [
    'model=growth&size=2&start=1:1:2',
    0,
    'An exact sample of growth from the row 1:1:2 on 6 levels at time 0, with sequential update and p = 1/2.',
  ],
])('%s at step %i says what it is', (query, step, text) => {
  expect(sampleText(readQuery(query).settings, step)).toBe(text);
});

test('a row is edited in finer units that keep its sites, and is then put in lowest terms', () => {
  expect(inFineUnits({ lengths: [1, 1, 1], size: 200 })).toEqual({ lengths: [20, 20, 20], size: 10 });
  expect(inFineUnits({ lengths: [1, 1, 1], size: 2 })).toEqual({ lengths: [2, 2, 2], size: 1 });
  expect(inFineUnits({ lengths: [21, 20, 20], size: 10 })).toEqual({ lengths: [21, 20, 20], size: 10 });
  expect(inLowestTerms({ lengths: [30, 20, 20], size: 10 })).toEqual({ lengths: [3, 2, 2], size: 100 });
  expect([[2], [1, 2, 3]].map(withAnotherRun)).toEqual([
    [2, 2, 2],
    [1, 2, 3, 2, 3],
  ]);
});
