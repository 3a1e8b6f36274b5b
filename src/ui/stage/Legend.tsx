/** Under each pane: what its symbols mean, or in slow motion what is happening. */
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { Layout } from '../../model/layout.ts';
import { coloursOf } from '../../model/tiles.ts';
import { type Colour, toCss } from '../../scene/colour.ts';
import type { Mark } from '../../scene/marks.ts';
import { type Style, styleOf } from '../../scene/style.ts';
import { modelOf, type Settings, type ViewName } from '../../settings/schema.ts';
import { useApp } from '../../state/store.ts';
import { paneCaption, showsFates } from '../../wording/captions.ts';
import { COMPASS_NAMES } from '../../wording/names.ts';
import { captionedPhase } from '../captionedPhase.ts';
import { Sentence } from '../Sentence.tsx';

type Entry = [shape: Mark | 'tile' | 'line' | 'dashes' | 'shade', colour: Colour, label: string, second?: Colour];

function tileEntries(settings: Settings, { tiles }: Style): Entry[] {
  const layout = new Layout(modelOf(settings), 1);
  const shaded = settings.model === 'tower' && layout.period > 2;
  const meanings = {
    red: 'gap stays',
    blue: 'line climbs',
    yellow: 'line flat',
    green: 'line falls',
    black: 'particle',
  };
  return coloursOf(layout)
    .filter((colour) => tiles[colour][3] > 0)
    .map((colour) => {
      const pale = { red: tiles.paleRed, blue: tiles.paleBlue }[colour as string];
      return [
        'tile',
        tiles[colour],
        (settings.model === 'aztec' ? COMPASS_NAMES : meanings)[colour],
        shaded ? pale : undefined,
      ];
    });
}

function particleEntries(settings: Settings, style: Style): Entry[] {
  const { shape, levelsPerBlock } = modelOf(settings);
  if (shape === 'lozenges') return [['x', style.x, 'x, one row for each level']];
  if (levelsPerBlock === 1)
    return [
      ['x', style.x, 'x, after a level'],
      ['y', style.y, 'y, a copy of the old x'],
    ];
  return [
    ['y', style.y, 'y, moves first'],
    ['x', style.x, 'x, moves last'],
    ['z', style.z, 'z, copy of the old x'],
  ];
}

function entriesOf(view: ViewName, settings: Settings, style: Style, averaged: boolean, lineStride: number): Entry[] {
  const tasep: Entry[] = style.overlays.tasep ? [['line', style.accent, 'TASEP']] : [];
  if (view === 'tiling') return [...tileEntries(settings, style), ...tasep];
  if (view === 'probabilities') return settings.kind === 'all' ? tileEntries(settings, style) : [];
  if (view === 'particles') {
    return [
      ...(averaged
        ? [['shade', style.x, 'density; zoom in for single particles'] as Entry]
        : particleEntries(settings, style)),
      ...tasep,
    ];
  }
  if (view !== 'lines') return [];
  return [
    ['line', style.accent, 'top line'],
    ['line', style.ink, lineStride > 1 ? `one line in ${lineStride}` : 'other lines'],
    ['dashes', style.ink, 'frozen'],
  ];
}

function noteOf(view: ViewName, { kind, model }: Settings): string {
  if (view === 'probabilities') return kind === 'all' ? '' : 'The chance that a tile of this kind covers each cell';
  if (view === 'height')
    return model === 'aztec' ? 'Thurston’s height; zoom in for its numbers' : 'The number of lines above each vertex';
  return view === 'fluctuation' ? 'The height less its exact mean' : '';
}

export function Legend({ view }: { view: ViewName }): ReactNode {
  const [settings, theme, averaged, lineStride, dimersTooSmall, caption, fates] = useApp(
    useShallow((state) => {
      const { displayed } = state;
      const phase = displayed?.followable.includes(view) ? captionedPhase(state) : undefined;
      return [
        displayed?.settings ?? state.settings,
        state.theme,
        Boolean(displayed?.averaged.includes(view)),
        displayed?.lineStride ?? 1,
        view === 'tiling' && displayed?.dimersTooSmall,
        phase && paneCaption(view, phase),
        phase && showsFates(view, phase),
      ] as const;
    }),
  );
  const style = styleOf(settings, theme);
  const fateEntries = (['free', 'pushed', 'blocked'] as const).map((fate): Entry => [fate, style[fate], fate]);
  const entries = fates ? fateEntries : caption ? [] : entriesOf(view, settings, style, averaged, lineStride);
  const note = dimersTooSmall ? 'Zoom in for the dimer graph' : noteOf(view, settings);
  return (
    <div className="legend">
      {caption && (
        <p className="caption">
          <Sentence>{caption}</Sentence>
        </p>
      )}
      {entries.map(([shape, colour, label, second]) => (
        <span key={label} className="entry">
          <i className={`symbol ${shape}`} style={{ color: toCss(colour) }} />
          {second && <i className={`symbol ${shape}`} style={{ color: toCss(second) }} />}
          <Sentence>{label}</Sentence>
        </span>
      ))}
      {!caption && note && <span>{note}</span>}
    </div>
  );
}
