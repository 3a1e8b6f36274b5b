/** The paper's growth model: a fixed number of levels under any top row, in discrete or in continuous time. */

import { formatCount } from '../../../common/formatCount.ts';
import { listText } from '../../../common/listText.ts';
import { topRowOf } from '../../../math/engine/topRow.ts';
import { asFraction } from '../../values/chances.ts';
import { shortNumber } from '../../values/digits.ts';
import { chanceScale, countScale, weightScale } from '../../values/scales.ts';
import { isShortList, listHash } from '../../values/weightList.ts';
import { type Control, countControl } from '../controls.ts';
import { defineModel, MAX_STEPS } from '../definition.ts';
import { rowControl, rowText, sizeLimitOfRow } from '../rows.ts';
import { SPREAD_CONTROL } from '../spread.ts';
import { continuousModel } from './continuousModel.ts';
import { discreteModel } from './discreteModel.ts';
import { whyInfeasible } from './limits.ts';
import { MAX_GROWTH_LEVELS, SETTINGS, type Values } from './settings.ts';

const UPDATES = [
  ['sequential', 'Sequential'],
  ['parallel', 'Parallel'],
  ['continuous', 'Continuous time'],
] as const;

const P_CONTROL: Control<Values> = {
  type: 'number',
  name: 'p',
  label: { letter: 'p' },
  hint: 'Chance of a free jump.',
  scale: chanceScale,
};

const hasDefaultStart = ({ start }: Values): boolean => rowText(start) === '1';

const isContinuous = ({ update }: Values): boolean => update === 'continuous';

const hasDefaultSpeed = ({ speeds }: Values): boolean => speeds.length === 1 && speeds[0] === 1;

/** The default is named only beside a picture with other speeds. */
function speedTerms(values: Values, write: (value: number) => string, other = values): string[] {
  const { speeds, spread } = values;
  if (hasDefaultSpeed(values) && hasDefaultSpeed(other)) return [];
  if (speeds.length === 1) return [`speed ${write(speeds[0])}`];
  const list = isShortList(speeds)
    ? `speeds (${speeds.map(write).join(', ')})`
    : `${formatCount(speeds.length)} speeds (list no. ${listHash(speeds)})`;
  return [`${list} ${spread === 'cycle' ? 'in turn' : 'in runs'}`];
}

const moveTerms = (values: Values, write = shortNumber, other?: Values): string[] => [
  ...(isContinuous(values)
    ? ['continuous time']
    : [`${values.update} update`, `p = ${asFraction(values.p, Number.EPSILON) ?? write(values.p)}`]),
  ...speedTerms(values, write, other),
];

const controls = (values: Values): Control<Values>[] => [
  {
    type: 'number',
    name: 'time',
    label: 'Time',
    hint: isContinuous(values) ? 'Each step is a unit of time.' : 'How many steps.',
    scale: countScale(MAX_STEPS),
  },
  { type: 'choice', name: 'update', label: 'Update', options: UPDATES },
  ...(isContinuous(values) ? [] : [P_CONTROL]),
  {
    type: 'list',
    name: 'speeds',
    itemName: 'level speed',
    label: { letter: 'α' },
    hint: isContinuous(values) ? 'Speeds: the levels’ rates, as in 1:1/2.' : 'Speeds: they multiply the levels’ odds.',
    scale: weightScale(10),
  },
  countControl<Values>('speeds', 'Number of speeds', values.speeds, (speeds) => ({ speeds })),
  ...(values.speeds.length > 1 ? [SPREAD_CONTROL] : []),
  rowControl('start', 'Start'),
];

export const growth = defineModel(SETTINGS, {
  create(values) {
    const model = (isContinuous(values) ? continuousModel : discreteModel)(values, topRowOf(values.start, values.size));
    return { ...model, whyInfeasible: whyInfeasible(values, model) };
  },
  changesWeights: () => false,
  sizeLimit: (values) =>
    hasDefaultStart(values) ? { max: MAX_GROWTH_LEVELS } : sizeLimitOfRow(values.start, MAX_GROWTH_LEVELS),

  title: 'Growth',
  hint: 'Particles that jump, block and push',
  example: 'size=12&time=12&views=surface',
  weightRule:
    'p/(1 - p) for each fall of a line, summed over all ways for the lines to end, and any speed for each climb',
  sizeHint: (values) => (hasDefaultStart(values) ? 'How many levels.' : 'Scales the start.'),
  controls,
  sampleText(values, step, noun) {
    const levels = topRowOf(values.start, values.size).particles;
    const fromRow = hasDefaultStart(values) ? '' : ` from the row ${rowText(values.start)}`;
    const isWaiting = values.update === 'parallel' && values.start.length > 1 && step < levels;
    const waiting = isWaiting ? ` Levels from ${formatCount(step + 1)} up wait to join the tiling.` : '';
    const subject = isContinuous(values) ? 'continuous-time growth' : 'growth';
    const terms = moveTerms(values).slice(isContinuous(values) ? 1 : 0);
    const moves = terms.length > 0 ? `, with ${listText(terms)}` : '';
    return `${noun} of ${subject}${fromRow} on ${formatCount(levels)} level${levels === 1 ? '' : 's'} at time ${formatCount(step)}${moves}.${waiting}`;
  },
  terms: (values, write, other) => [
    ...moveTerms(values, write, other),
    ...(hasDefaultStart(values) ? [] : [`start ${rowText(values.start)}`]),
  ],
});
