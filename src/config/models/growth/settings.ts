import { setting } from '../../values/setting.ts';
import { choice, number, wholeNumber } from '../../values/valueTypes.ts';
import { listOf } from '../../values/weightList.ts';
import { MAX_STEPS, type WithSize } from '../definition.ts';
import { withRole } from '../roles.ts';
import { runLengths } from '../rows.ts';
import { SPREAD } from '../spread.ts';

export const MAX_GROWTH_LEVELS = 2000;
/** This keeps the number of rings in a unit of time within 32 bits. */
const MAX_SPEED = 100;

const chance = number('a number between 0 and 1, both excluded', (value) => value > 0 && value < 1);
const speed = number(`a number above 0, up to ${MAX_SPEED}`, (value) => value > 0 && value <= MAX_SPEED);

export const SETTINGS = {
  update: withRole(
    setting(
      choice(['sequential', 'parallel', 'continuous']),
      'sequential',
      'The order in which levels move, or continuous time',
    ),
    { variants: { sequential: ['p'], parallel: ['p'], continuous: [] } },
  ),
  p: setting(chance, 0.5, 'Chance that a free particle jumps'),
  time: withRole(setting(wholeNumber(1, MAX_STEPS), 200, 'Number of steps'), { isStepCount: true }),
  start: setting(
    runLengths(MAX_GROWTH_LEVELS),
    [1],
    'The top row at step 0: runs of particles and of gaps in turn, times the size',
  ),
  speeds: setting(
    listOf(speed, MAX_GROWTH_LEVELS),
    [1],
    'Each level’s rate, or in discrete time the factor of its odds',
  ),
  spread: SPREAD,
};

export type Values = WithSize<typeof SETTINGS>;
