/** A pane's title, what sets it apart in a comparison, and its buttons. */

import { Clock, Crosshair, Expand, PinOff, Scan, Shrink, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatSetting } from '../../../config/settings/schema.ts';
import { differenceLabels } from '../../../picture/captions/comparison.ts';
import { VIEWS } from '../../../picture/views/registry.ts';
import type { View } from '../../../picture/views/view.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import { Sentence } from '../../controls/Sentence.tsx';
import { display } from '../../playback/display.ts';
import { fitPane, setPinFollowsClock, toggleEnlarged, togglePin } from '../../state/arrangementActions.ts';
import { enterSetting } from '../../state/settingActions.ts';
import { type AppState, isPaneZoomed, type PaneId, shownPin, useApp } from '../../state/store.ts';
import { PLUGINS } from '../../views/registry.ts';
import { panOrZoom } from './paneActions.ts';

function Menu({ view }: { view: View }): ReactNode {
  const settings = useApp((state) => state.settings);
  const menu = view.menu?.(settings);
  return (
    menu && (
      <select
        aria-label={menu.label}
        value={formatSetting(menu.setting, settings[menu.setting])}
        onChange={({ target }) => enterSetting(menu.setting, target.value, menu.alsoChange?.(target.value))}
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

/** The buttons that come and go stand first, so that no other button moves under the pointer. */
function ZoomButtons(id: PaneId): ReactNode {
  const { view } = id;
  const { title } = VIEWS[view];
  const isLinked = useApp((state) => state.isLinked);
  const isZoomed = useApp((state) => isPaneZoomed(state, view));
  const hasOthers = useApp(({ settings }) => settings.views.length > 1);
  return (
    <>
      {hasOthers && (isZoomed || isLinked) && (
        <IconButton
          icon={Crosshair}
          label={`Zoom the other views with ${title}`}
          shortcut="L"
          className="roomy"
          aria-pressed={isLinked}
          onClick={() => display.toggleLinked(view)}
        />
      )}
      {isZoomed && (
        <>
          <IconButton icon={Scan} label={`Fit ${title}`} shortcut="0" className="fit" onClick={() => fitPane(id)} />
          <IconButton
            icon={ZoomOut}
            label={`Zoom out of ${title}`}
            shortcut="−"
            className="fine"
            onClick={() => panOrZoom(id, 0, 0, 0.5)}
          />
        </>
      )}
      <IconButton
        icon={ZoomIn}
        label={`Zoom into ${title}`}
        shortcut="+"
        className="fine"
        onClick={() => panOrZoom(id, 0, 0, 2)}
      />
    </>
  );
}

function LiveButtons(id: PaneId): ReactNode {
  const view = VIEWS[id.view];
  const Toolbar = PLUGINS[id.view]?.Toolbar;
  const isAlone = useApp(({ settings }) => settings.views.length === 1);
  // A slide with one view has no others to bring back.
  const hasOthers = useApp(({ slideshow, foldedViews }) => !isAlone || !slideshow || Boolean(foldedViews));
  return (
    <>
      {view.cameraControls && <ZoomButtons {...id} />}
      <Menu view={view} />
      {Toolbar && <Toolbar />}
      {hasOthers && (
        <IconButton
          icon={isAlone ? Shrink : Expand}
          label={isAlone ? 'Bring back the other views' : `Enlarge ${view.title}`}
          shortcut="M"
          className="enlarge"
          onClick={() => toggleEnlarged(id.view)}
        />
      )}
    </>
  );
}

function PinnedButtons(): ReactNode {
  const followsClock = useApp(({ pin }) => Boolean(pin?.followsClock));
  return (
    <>
      <IconButton
        icon={Clock}
        label="Follow the clock"
        aria-pressed={followsClock}
        onClick={() => setPinFollowsClock(!followsClock)}
      />
      <IconButton icon={PinOff} label="Unpin" shortcut="K" onClick={togglePin} />
    </>
  );
}

function differenceOf(state: AppState, isPinned: boolean): string | undefined {
  const { displayed } = state;
  const pin = shownPin(state);
  if (!pin || !displayed) return undefined;
  const labels = differenceLabels(pin, { settings: displayed.settings, step: displayed.playhead.step });
  return isPinned ? ['pinned', labels.pinned].filter(Boolean).join(': ') : labels.live || 'the same, so far';
}

export function PaneTitle({ view, isPinned }: PaneId): ReactNode {
  const difference = useApp((state) => differenceOf(state, isPinned));
  return (
    <>
      <h2>{VIEWS[view].title}</h2>
      <p className="difference" title={difference}>
        {difference && <Sentence>{difference}</Sentence>}
      </p>
    </>
  );
}

export function PaneHead(id: PaneId): ReactNode {
  return (
    <div className="pane-head">
      <PaneTitle {...id} />
      {id.isPinned ? <PinnedButtons /> : <LiveButtons {...id} />}
    </div>
  );
}
