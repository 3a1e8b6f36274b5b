import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { Layout } from '../../model/layout.ts';
import { coloursOf } from '../../model/tiles.ts';
import { modelOf, type Settings, type ViewName } from '../../settings/schema.ts';
import { change } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';
import { exactLimitText, lastExactStep } from '../../theory/probabilities.ts';
import { sampleText, tileLabel, VIEW_DESCRIPTIONS, VIEW_TITLES } from '../../wording/names.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { Sentence } from '../Sentence.tsx';
import { Legend } from './Legend.tsx';
import { fitPane, nudge } from './paneActions.ts';
import { useGestures } from './useGestures.ts';

function KindPicker(): ReactNode {
  const settings = useApp((state) => state.settings);
  const kinds = new Set([
    ...coloursOf(new Layout(modelOf(settings), 1)),
    ...(settings.kind === 'all' ? [] : [settings.kind]),
  ]);
  return (
    <select
      aria-label="Kind of tile"
      value={settings.kind}
      onChange={({ target }) => change({ kind: target.value as Settings['kind'] })}
    >
      <option value="all">All kinds</option>
      {[...kinds].map((colour) => (
        <option key={colour} value={colour}>
          {tileLabel(settings, colour)}
        </option>
      ))}
    </select>
  );
}

/** What is pointed at in this pane, or why the pane is empty. */
function Note({ view }: { view: ViewName }): ReactNode {
  const pointed = useApp(
    useShallow(({ pointer, displayed }) => (pointer?.view === view ? displayed?.pointed : undefined)),
  );
  const low = useApp(({ pointer, canvasLayout }) => {
    const pane = canvasLayout?.panes.find((candidate) => candidate.view === view)?.pane;
    return Boolean(pane && pointer && pointer.y < pane.y + 0.4 * pane.height);
  });
  const absence = useApp(({ displayed }) => {
    if (!displayed?.waiting.includes(view)) return '';
    const model = modelOf(displayed.settings);
    return displayed.place.step > lastExactStep(model) ? exactLimitText(model) : 'Computing the exact values…';
  });
  return (
    <div aria-live="polite">
      {absence && <p className="absence">{absence}</p>}
      {pointed && (
        <div className={low ? 'pointed low' : 'pointed'}>
          {pointed.map((sentence) => (
            <p key={sentence}>
              <Sentence>{sentence}</Sentence>
            </p>
          ))}
        </div>
      )}
    </div>
  );
}

export function Pane({ view }: { view: ViewName }): ReactNode {
  const viewport = useRef<HTMLDivElement>(null);
  useGestures(viewport, view);
  const zoomed = useApp((state) => Boolean(state.cameras[view]));
  const sample = useApp(({ displayed, playing }) =>
    playing || !displayed ? 'It is growing.' : sampleText(displayed.settings, displayed.place.step),
  );
  const title = VIEW_TITLES[view];
  return (
    <section className="pane" data-view={view} aria-label={title}>
      <div className="pane-head">
        <h2>{title}</h2>
        {view === 'probabilities' && <KindPicker />}
        <IconButton
          icon={ZoomOut}
          label={`Zoom out of ${title}`}
          shortcut="−"
          className="fine"
          onClick={() => nudge(view, 0, 0, 0.5)}
        />
        <IconButton
          icon={ZoomIn}
          label={`Zoom into ${title}`}
          shortcut="+"
          className="fine"
          onClick={() => nudge(view, 0, 0, 2)}
        />
        <IconButton
          icon={Scan}
          label={`Fit ${title}`}
          shortcut="0"
          className={zoomed ? 'lit' : ''}
          onClick={() => fitPane(view)}
        />
      </div>
      <div className="picture">
        <div
          ref={viewport}
          className={zoomed ? 'viewport zoomed' : 'viewport'}
          role="img"
          aria-label={`${VIEW_DESCRIPTIONS[view]}. ${sample}`}
        />
        <Note view={view} />
      </div>
      <Legend view={view} />
    </section>
  );
}
