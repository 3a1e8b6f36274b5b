import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { ViewName } from '../../settings/schema.ts';
import { formatSetting, modelOf } from '../../settings/schema.ts';
import { enter } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';
import { exactLimitText, lastExactStep } from '../../theory/probabilities.ts';
import type { View } from '../../views/view.ts';
import { sampleText } from '../../wording/names.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { Sentence } from '../Sentence.tsx';
import { PaneLegend } from './PaneLegend.tsx';
import { fitPane, nudge } from './paneActions.ts';
import { useGestures } from './useGestures.ts';

function Menu({ view }: { view: View }): ReactNode {
  const settings = useApp((state) => state.settings);
  const menu = view.menu?.(settings);
  return (
    menu && (
      <select
        aria-label={menu.label}
        value={formatSetting(menu.setting, settings[menu.setting])}
        onChange={({ target }) => enter(menu.setting, target.value)}
      >
        {menu.options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    )
  );
}

function ZoomButtons({ view: { name, title }, isZoomed }: { view: View; isZoomed: boolean }): ReactNode {
  return (
    <>
      <IconButton
        icon={ZoomOut}
        label={`Zoom out of ${title}`}
        shortcut="−"
        className="fine"
        onClick={() => nudge(name, 0, 0, 0.5)}
      />
      <IconButton
        icon={ZoomIn}
        label={`Zoom into ${title}`}
        shortcut="+"
        className="fine"
        onClick={() => nudge(name, 0, 0, 2)}
      />
      <IconButton
        icon={Scan}
        label={`Fit ${title}`}
        shortcut="0"
        className={isZoomed ? 'lit' : ''}
        onClick={() => fitPane(name)}
      />
    </>
  );
}

/** What is pointed at in this pane, or why the pane is empty. */
function Note({ view }: { view: ViewName }): ReactNode {
  const pointed = useApp(
    useShallow(({ pointer, displayed }) => (pointer?.view === view ? displayed?.pointed : undefined)),
  );
  const isInTheWay = useApp(({ pointer, canvasLayout }) => {
    const pane = canvasLayout?.panes.find((candidate) => candidate.view === view)?.pane;
    return Boolean(pane && pointer && pointer.y > pane.y + 0.7 * pane.height);
  });
  const absence = useApp(({ displayed }) => {
    if (!displayed?.waiting.includes(view)) return '';
    const model = modelOf(displayed.settings);
    return displayed.place.step > lastExactStep(model) ? exactLimitText(model) : 'Computing the exact values…';
  });
  return (
    <div className="notes" aria-live="polite">
      {absence && <p className="absence">{absence}</p>}
      {pointed && (
        <div className={isInTheWay ? 'pointed aside' : 'pointed'}>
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

export function Pane({ view }: { view: View }): ReactNode {
  const { name, title, description } = view;
  const viewport = useRef<HTMLDivElement>(null);
  useGestures(viewport, name);
  const zoomed = useApp((state) => Boolean(state.cameras[name]));
  const sample = useApp(({ displayed, playing }) =>
    playing || !displayed ? 'It is growing.' : sampleText(displayed.settings, displayed.place.step),
  );
  return (
    <section className="pane" data-view={name} aria-label={title}>
      <div className="pane-head">
        <h2>{title}</h2>
        <Menu view={view} />
        {view.moveCamera && <ZoomButtons view={view} isZoomed={zoomed} />}
      </div>
      <div className="picture">
        <div
          ref={viewport}
          className={zoomed ? 'viewport zoomed' : 'viewport'}
          role="img"
          aria-label={`${description}. ${sample}`}
        />
      </div>
      <PaneLegend view={view} />
      <Note view={name} />
    </section>
  );
}
