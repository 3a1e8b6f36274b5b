import type { Model } from '../../model/model.ts';
import type { PhaseName } from '../../model/phases.ts';
import type { Letter } from '../../scene/marks.ts';
import type { Style } from '../../scene/style.ts';
import { modelOf } from '../../settings/schema.ts';
import { type CaptionedPhase, moversOf } from '../../wording/captions.ts';
import { latticeView } from '../lattice/latticeView.ts';
import { fateEntries, tasepEntries } from '../lattice/legends.ts';
import type { LegendEntry } from '../view.ts';
import { particlesPicture } from './picture.ts';

function letterEntries({ shape, levelsPerBlock }: Model, style: Style): LegendEntry[] {
  const entry = (letter: Letter, role: string): LegendEntry => ({
    symbol: letter,
    colours: [style[letter]],
    label: `${letter}, ${role}`,
  });
  if (!shape.hasBetaColumns) return [entry('x', 'one row for each level')];
  if (levelsPerBlock === 1) return [entry('x', 'after a level'), entry('y', 'a copy of the old x')];
  return [entry('y', 'moves first'), entry('x', 'moves last'), entry('z', 'copy of the old x')];
}

function captionsFor(phase: CaptionedPhase): Record<PhaseName, string> {
  const copy = phase.model.levelsPerBlock === 1 ? 'y' : 'z';
  return {
    mark: `The old ${copy} play no part in the next step.`,
    clear: 'They are forgotten; x stays.',
    slide: `Each row of x is copied to the ${copy} above it.`,
    holes: `The level below decides for ${moversOf(phase)}:`,
    coins: 'Pushed particles move; free ones jump on heads.',
    settle: 'The particles interlace again.',
  };
}

export const particlesView = latticeView(
  {
    name: 'particles',
    title: 'Particles',
    description: 'The interlacing particles, one row for each level, lowest at the bottom',
    key: '2',
    needsProbabilities: false,
    hasVectorForm: true,
    legend(settings, style, scene) {
      const density: LegendEntry = {
        symbol: 'shade',
        colours: [style.x],
        label: 'density; zoom in for single particles',
      };
      const isAveraged = scene && !scene.detailed;
      return {
        entries: [...(isAveraged ? [density] : letterEntries(modelOf(settings), style)), ...tasepEntries(style)],
      };
    },
    phaseLegend: (phase, style) => ({
      caption: captionsFor(phase)[phase.name],
      entries: fateEntries(phase, style, 'pushed'),
    }),
  },
  particlesPicture,
);
