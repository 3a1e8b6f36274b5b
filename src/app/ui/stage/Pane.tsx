import { type ReactNode, useRef } from 'react';
import { sampleText } from '../../../picture/captions/names.ts';
import type { Rect } from '../../../picture/scene/affine.ts';
import { paneName } from '../../../picture/views/pane.ts';
import { VIEWS } from '../../../picture/views/registry.ts';
import { viewNeeds } from '../../../picture/views/view.ts';
import { type AppState, type PaneId, shownControls, shownPin, useApp } from '../../state/store.ts';
import { PLUGINS } from '../../views/registry.ts';
import { PaneHead } from './PaneHead.tsx';
import { PaneLegend } from './PaneLegend.tsx';
import { PaneNote } from './PaneNote.tsx';
import { useGestures } from './useGestures.ts';

function sampleOf(state: AppState, { view, isPinned }: PaneId): string {
  const { displayed, playing, viewResults } = state;
  const pin = isPinned && shownPin(state);
  if (viewNeeds(VIEWS[view], 'ownData', state.settings))
    return viewResults[view]?.[isPinned ? 'pinned' : 'live']?.description ?? '';
  const isGrowing = playing && (!isPinned || state.pin?.followsClock);
  const ownWords = displayed?.legends[paneName(view, isPinned)]?.description;
  if (ownWords) return ownWords;
  if (pin && !isGrowing) return sampleText(pin.settings, pin.step);
  return isGrowing || !displayed ? 'It is growing.' : sampleText(displayed.settings, displayed.playhead.step);
}

export function Pane({ box, ...id }: PaneId & { box: Rect }): ReactNode {
  const { title, description } = VIEWS[id.view];
  const Footer = PLUGINS[id.view]?.Footer;
  const viewport = useRef<HTMLDivElement>(null);
  useGestures(viewport, id);
  const sample = useApp((state) => sampleOf(state, id));
  const hasOwnControls = useApp((state) => shownControls(state)?.includes(id.view) ?? true);
  return (
    <section
      className="pane"
      data-view={id.view}
      data-pinned={id.isPinned || undefined}
      data-plain={!hasOwnControls || undefined}
      aria-label={id.isPinned ? `${title}, pinned` : title}
      style={{ left: box.x, top: box.y, width: box.width, height: box.height }}
    >
      <PaneHead {...id} />
      <div className="picture">
        <div ref={viewport} className="viewport" role="img" aria-label={`${description}. ${sample}`} />
      </div>
      {Footer ? <div className="pane-footer">{!id.isPinned && <Footer />}</div> : <PaneLegend {...id} />}
      <PaneNote {...id} />
    </section>
  );
}
