import { type ReactNode, useRef } from 'react';
import { sampleText } from '../../../picture/captions/names.ts';
import type { Rect } from '../../../picture/scene/affine.ts';
import { VIEWS } from '../../../picture/views/registry.ts';
import { onDemand } from '../../controls/onDemand.tsx';
import { type AppState, type PaneId, useApp } from '../../state/store.ts';
import { PaneHead } from './PaneHead.tsx';
import { PaneLegend } from './PaneLegend.tsx';
import { PaneNote } from './PaneNote.tsx';
import { useGestures } from './useGestures.ts';

const SurveyBar = onDemand(async () => (await import('../survey/SurveyBar.tsx')).SurveyBar);

function sampleOf({ displayed, playing, pin, surveys }: AppState, { view, isPinned }: PaneId): string {
  if (VIEWS[view].needsSurvey) return surveys?.[isPinned ? 'pinned' : 'live']?.description ?? '';
  if (isPinned && pin) return sampleText(pin.settings, pin.step);
  return playing || !displayed ? 'It is growing.' : sampleText(displayed.settings, displayed.place.step);
}

export function Pane({ box, ...id }: PaneId & { box: Rect }): ReactNode {
  const { title, description, needsSurvey } = VIEWS[id.view];
  const viewport = useRef<HTMLDivElement>(null);
  useGestures(viewport, id);
  const sample = useApp((state) => sampleOf(state, id));
  return (
    <section
      className="pane"
      data-view={id.view}
      data-pinned={id.isPinned || undefined}
      aria-label={id.isPinned ? `${title}, pinned` : title}
      style={{ left: box.x, top: box.y, width: box.width, height: box.height }}
    >
      <PaneHead {...id} />
      <div className="picture">
        <div ref={viewport} className="viewport" role="img" aria-label={`${description}. ${sample}`} />
      </div>
      {needsSurvey ? <div className="survey-bar">{!id.isPinned && <SurveyBar />}</div> : <PaneLegend {...id} />}
      <PaneNote {...id} />
    </section>
  );
}
