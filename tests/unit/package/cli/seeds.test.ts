import { expect, test } from 'vitest';
import { probabilities } from '../../../../src/package/library/index.ts';
import { interlace } from '../../../support/command.ts';

const NEEDED = 'seed: is needed, because in the fresh environment the weights follow from the seed.';

test.for(['random', 'gamma', 'random-layers'])('the exact chances of fresh %s weights need their seed', (pattern) => {
  const settings = { model: 'weighted', pattern, size: 3 };
  expect(() => probabilities({ ...settings, environment: 'fresh' })).toThrow(NEEDED);
  expect(probabilities({ ...settings, environment: 'fresh', seed: 'x' })).toEqual(
    probabilities({ ...settings, disorder: 'x' }),
  );
  expect(interlace('probabilities', '--model=weighted', `--pattern=${pattern}`, '--environment=fresh')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: `interlace: --${NEEDED}\n`,
  });
});

test.for([
  'sample',
  'sample --format=csv',
  'sample --format=svg',
  'sample --format=tikz',
  'sample --format=summary',
  'measure levels',
])('%s reports the seed that it drew', (line) => {
  const words = [...line.split(' '), '--model=weighted', '--pattern=gamma', '--environment=fresh', '--size=4'];
  const { stdout } = interlace(...words);
  const [, seed] = /(?:seed=|"seed":"|[,\n]"(?=\w{8}"[,\n]))(\w{8})/.exec(stdout);
  expect(interlace(...words, `--seed=${seed}`).stdout).toBe(stdout);
});
