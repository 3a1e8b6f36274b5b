import { modelOf } from '../../../config/settings/schema.ts';
import type { Model } from '../../../math/engine/model.ts';
import type { LegendEntry } from '../../scene/legend.ts';
import type { Letter } from '../../scene/marks.ts';
import type { Style } from '../../scene/style.ts';
import { latticeView } from '../lattice/latticeView.ts';
import { tasepEntries } from '../lattice/legends.ts';
import { showsLozenges } from './lozenges.ts';
import { particlesPicture, showsDensity } from './picture.ts';

function letterEntries({ region, levelsPerBlock, embedding }: Model, style: Style): LegendEntry[] {
  const rowsPerPeriod = region.tileSet.boundaryPeriod(levelsPerBlock);
  const entry = (letter: Letter, role: string): LegendEntry => ({
    symbol: letter,
    colours: [style[letter]],
    label: `${letter} ${role}`,
  });
  if (rowsPerPeriod === 1) return [entry('x', 'are the particles, a row for each level')];
  if (embedding) return [entry('x', 'are the particles of a level'), entry('y', 'follows the x below')];
  if (rowsPerPeriod === 2) return [entry('x', 'can jump'), entry('y', 'is the old x below')];
  return [entry('y', 'jumps first'), entry('x', 'jumps last'), entry('z', 'is the old x below')];
}

const lozengeEntries = (style: Style): LegendEntry[] => [
  { symbol: 'tile', colours: [style.tiles.black], label: 'a cube’s top' },
  { symbol: 'x', colours: [style.x], label: 'outside the tiling' },
];

export const particlesView = latticeView(
  {
    name: 'particles',
    title: 'Particles',
    description: 'The interlacing particles, one row for each level, lowest at the bottom',
    key: '2',
    hasVectorForm: true,
    styleOptions: () => ['hasAxes', 'hasLocator'],
    legend(settings, style, scene) {
      const density: LegendEntry = {
        symbol: 'shade',
        colours: [style.x],
        label: 'density',
      };
      const isAveraged = scene && showsDensity(scene);
      const symbols =
        scene && showsLozenges(scene)
          ? lozengeEntries(style)
          : letterEntries(scene?.layout.model ?? modelOf(settings), style);
      return {
        entries: [...(isAveraged ? [density] : symbols), ...tasepEntries(style)],
        advice: isAveraged ? 'Zoom in for single particles' : undefined,
      };
    },
  },
  particlesPicture,
);
