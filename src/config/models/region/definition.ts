/** Any region of dominoes or lozenges, named or drawn. math/engine/embedding/hostDiamond.ts explains the method. */

import { formatCount } from '../../../common/formatCount.ts';
import { fractionScale, weightScale } from '../../values/scales.ts';
import { A_CONTROL, qControl } from '../aztec/definition.ts';
import type { Control } from '../controls.ts';
import { defineModel, MAX_APERIODIC_LEVELS, type Reconciliation } from '../definition.ts';
import { boardGeometryOf, latticeOf, maxSizeOf } from './geometry.ts';
import { regionModel } from './regionModel.ts';
import { MAX_ASPECT, SETTINGS, type Values } from './settings.ts';
import { SHAPE_NAMES, SHAPES, type ShapeName } from './shapes.ts';
import { sampleText, terms } from './words.ts';

const DEFAULT_SHAPES = { dominoes: SETTINGS.shape.defaultValue, lozenges: 'holey-hexagon' } as const;
/** A named shape gets this size in place of a drawing's, which only enlarges the drawing. */
const SIZE_AFTER_DRAWING = 50;

const shapesOf = (tiles: Values['tiles']): ShapeName[] =>
  SHAPE_NAMES.filter((name) => SHAPES[name].lattice.tiles === tiles);

/** A named shape has its own tiles, and a drawing is taken as it stands. */
function reconcile(values: Values, given: readonly string[]): Reconciliation<Values> {
  const { shape, tiles } = values;
  const isShapeGiven = given.includes('shape');
  if (shape === 'drawn') return { change: isShapeGiven || given.includes('region') ? { size: 1 } : {} };
  const own = latticeOf(values).tiles;
  if (own === tiles) return { change: {} };
  if (!given.includes('tiles')) return { change: { tiles: own } };
  if (!isShapeGiven) return { change: { shape: DEFAULT_SHAPES[tiles] } };
  const text = `the shape ${shape} takes ${own}. The shapes for ${tiles} are ${shapesOf(tiles).join(', ')} and drawn.`;
  return { change: { tiles: own }, conflict: ['tiles', text] };
}

function shapeControls({ shape, tiles }: Values): Control<Values>[] {
  const names = shapesOf(tiles);
  const options = [...names.map((name) => [name, SHAPES[name].title] as const), ['drawn', 'Drawn'] as const];
  if (shape === 'drawn') {
    const alsoChange = Object.fromEntries(names.map((name) => [name, { size: SIZE_AFTER_DRAWING }]));
    return [{ type: 'choice', name: 'shape', label: 'Shape', options, alsoChange }];
  }
  const { setting, hint } = SHAPES[shape];
  const scale = setting === 'aspect' ? weightScale(MAX_ASPECT) : fractionScale;
  return [
    { type: 'choice', name: 'shape', label: 'Shape', options, alsoChange: { drawn: { size: 1 } } },
    { type: 'number', name: setting, label: setting[0].toUpperCase() + setting.slice(1), hint, scale },
  ];
}

function controls(values: Values): Control<Values>[] {
  const { shape, tiles } = values;
  const { cells } = boardGeometryOf(values).board;
  const levels = Math.ceil(cells.diagonals / 2);
  return [
    {
      type: 'choice',
      name: 'tiles',
      label: 'Tiles',
      options: [
        ['dominoes', 'Dominoes'],
        ['lozenges', 'Lozenges'],
      ],
      alsoChange:
        shape === 'drawn'
          ? undefined
          : { dominoes: { shape: DEFAULT_SHAPES.dominoes }, lozenges: { shape: DEFAULT_SHAPES.lozenges } },
    },
    ...shapeControls(values),
    { type: 'drawing', name: 'region' },
    ...(tiles === 'dominoes' ? [A_CONTROL] : []),
    qControl(levels, tiles === 'dominoes' ? 'higher lines' : 'more cubes'),
  ];
}

export const region = defineModel(SETTINGS, {
  create: regionModel,
  changesWeights: () => true,
  sizeLimit: (values) => ({
    max: maxSizeOf(values),
    reason: `The diamond around a region can have the size ${formatCount(MAX_APERIODIC_LEVELS)} at most`,
    subject: 'shape',
  }),
  reconcile,

  title: 'Region',
  hint: 'Any shape, named or drawn, with holes',
  example: 'shape=holey-hexagon&size=8&hole=0.3',
  weightRule: 'a for each vertical domino, times a power of q that grows with the area under the lines',
  sizeHint: ({ shape }) => (shape === 'drawn' ? 'Enlarges the drawing.' : SHAPES[shape].sizeHint),
  controls,
  sampleText,
  terms,
});
