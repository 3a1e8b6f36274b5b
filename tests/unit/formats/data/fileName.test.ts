import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULTS } from '../../../../src/config/settings/schema.ts';
import { fileName } from '../../../../src/formats/data/fileName.ts';
import { unevenWeights } from '../../../support/models.ts';

test('the name holds the settings', () => {
  const heart = { ...DEFAULTS, model: 'tower', size: 100, alpha: 1 / 3, 'alpha-tilde': 0.75, seed: 'Herz ♥ 1' };
  expect(fileName(heart, 99, 'tiling', 'png')).toBe(
    'interlace_tower_size-100_alpha-1over3_alpha-tilde-0.75_beta-1_seed-Herz-1_step-99_tiling.png',
  );
});

test('the name holds a short table, and tells long ones apart', () => {
  const nameOf = (weights) =>
    fileName({ ...DEFAULTS, model: 'weighted', pattern: 'table', weights }, 1, 'tiling', 'png');
  expect(nameOf('1:2:1/3;4:5:6')).toContain('_weights-1-2-1over3--4-5-6_');
  const [one, other] = ['', '1'].map((digit) => nameOf(unevenWeights(9, 8) + digit));
  expect(one).toMatch(/_weights-9x8-no-\d+_/);
  expect(other).not.toBe(one);
});

test('no seed makes a name unsafe or too long', () => {
  const longest = { ...DEFAULTS, model: 'tower', alphas: Array(8).fill(Math.PI * 1e-100) };
  const check = (seed) => {
    const name = fileName({ ...longest, seed }, 10_000, 'probabilities', 'webm');
    expect(name).not.toMatch(/[\\/:*?"<>|\p{C}\s]/u);
    expect(Buffer.byteLength(name)).toBeLessThanOrEqual(255);
  };
  fc.assert(fc.property(fc.string({ unit: 'binary', maxLength: 200 }), check), {
    seed: 6,
    examples: [['../../x'], ['𠮷'.repeat(200)]],
  });
});
