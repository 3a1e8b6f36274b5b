/** Under each pane: what its symbols mean, or in slow motion what is happening. */
import type { ReactNode } from 'react';
import { toCss } from '../../scene/colour.ts';
import { styleOf } from '../../scene/style.ts';
import { useApp } from '../../state/store.ts';
import type { View } from '../../views/view.ts';
import { Sentence } from '../Sentence.tsx';

export function PaneLegend({ view }: { view: View }): ReactNode {
  const settings = useApp((state) => state.displayed?.settings ?? state.settings);
  const theme = useApp((state) => state.theme);
  const drawnLegend = useApp((state) => state.displayed?.legends[view.name]);
  const phase = useApp(({ displayed }) => (displayed?.followable.includes(view.name) ? displayed.phase : undefined));
  const style = styleOf(settings, theme);
  const phaseLegend = phase && view.phaseLegend?.(phase, style);
  const { caption, entries, note } = phaseLegend ?? drawnLegend ?? view.legend(settings, style);
  return (
    <div className="legend">
      <div className={phaseLegend ? 'in-phase' : undefined}>
        {caption && (
          <p className="caption">
            <Sentence>{caption}</Sentence>
          </p>
        )}
        {entries.map(({ symbol, colours, label }) => (
          <span key={label} className="entry">
            {colours.map((colour, shade) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: two shades can be one colour
              <i key={shade} className={`symbol ${symbol}`} style={{ color: toCss(colour) }} />
            ))}
            <Sentence>{label}</Sentence>
          </span>
        ))}
        {note && <span>{note}</span>}
      </div>
    </div>
  );
}
