import { expect, test } from 'vitest';
import { DEFAULTS } from '../../../../src/config/settings/schema.ts';
import { styleOf } from '../../../../src/picture/scene/style.ts';

const apart = (one, other) => Math.hypot(one[0] - other[0], one[1] - other[1], one[2] - other[2]);

test.each(['light', 'dark'])('a colour has one meaning in the %s theme', (theme) => {
  const style = styleOf(DEFAULTS, theme);
  const roles = ['free', 'pushed', 'blocked', 'tasep', 'pointed'].map((role) => style[role]);
  const { red, blue, yellow, green } = style.tiles;
  for (const [index, colour] of roles.entries())
    for (const other of [...roles.slice(0, index), red, blue, yellow, green, style.ink, style.x])
      expect(apart(colour, other), `${colour} and ${other}`).toBeGreaterThan(35);
});

test.each(['light', 'dark'])('in grey, a forced particle differs from a free one in the %s theme', (theme) => {
  const { blocked, free, paper } = styleOf({ ...DEFAULTS, palette: 'grey' }, theme);
  expect(Math.min(apart(blocked, free), apart(blocked, paper))).toBeGreaterThan(100);
});

test.each(['paper', 'colourblind', 'grey'])(
  'the tops of cubes are their lightest faces in the %s palette',
  (palette) => {
    const { red, blue, black } = styleOf({ ...DEFAULTS, model: 'growth', palette }, 'light').tiles;
    const lightness = ([r, g, b]) => 0.21 * r + 0.72 * g + 0.07 * b;
    expect(lightness(black)).toBeGreaterThan(Math.max(lightness(red), lightness(blue)) + 60);
  },
);
