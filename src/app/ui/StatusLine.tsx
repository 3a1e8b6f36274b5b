import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { definitionOf } from '../../config/models/registry.ts';
import { SUGGESTIONS } from '../../config/settings/presets.ts';
import { lastStepOf } from '../../config/settings/schema.ts';
import { joined } from '../../picture/captions/counting.ts';
import { sampleText } from '../../picture/captions/names.ts';
import { phaseCounter, phaseSentence } from '../../picture/captions/phases.ts';
import { CIRCLE_SENTENCE, growingSentence } from '../../picture/captions/welcome.ts';
import { Sentence } from '../controls/Sentence.tsx';
import { shownObstruction } from '../state/regionActions.ts';
import { openPreset } from '../state/settingActions.ts';
import { type AppState, useApp } from '../state/store.ts';
import { PLUGINS } from '../views/registry.ts';

interface Lines {
  readonly headline?: string;
  readonly detail?: string;
  /** What the frame is a sample of, for models whose earlier steps have other weights than were asked for. */
  readonly sampleLine?: string;
  readonly offersSuggestions?: boolean;
}

function keyHint({ displayed, playing, isPresenting, slideshow, namedControls }: AppState): string {
  const hasTransport = !isPresenting && !slideshow && !namedControls;
  if (!displayed || playing || !hasTransport || displayed.playhead.step === lastStepOf(displayed.settings)) return '';
  const hasPhases = displayed.followable.length > 0;
  if (displayed.playhead.step === 0) return ` Press Space to play${hasPhases ? ', or → for one phase at a time' : ''}.`;
  return hasPhases ? ' Press → for one phase at a time.' : '';
}

/** What the phase on the screen does, if there is one. */
export const phaseLineOf = ({ displayed }: AppState): string | undefined =>
  displayed?.phase && phaseSentence(displayed.followable, displayed.phase);

function linesOf(state: AppState): Lines {
  const { notice, displayed, welcome } = state;
  if (!displayed || shownObstruction(state)) return { detail: notice };
  const { settings, playhead, phase } = displayed;
  // Step 0 has no tiles, but the motion from step 0 to step 1 shows the first tiles.
  const showsFirstTiles = playhead.step === 0 && displayed.moving && !phase;
  const sample = sampleText(settings, showsFirstTiles ? 1 : playhead.step);
  const sampleLine = definitionOf(settings).changesWeights(settings) ? sample : undefined;
  if (phase) {
    return {
      headline: phaseLineOf(state),
      detail: notice ?? joined(`${phaseCounter(phase)}.`, phase.prompt),
      sampleLine,
    };
  }
  if (notice) return { detail: notice, sampleLine };
  if (welcome === 'circle' && playhead.step === lastStepOf(settings))
    return { headline: CIRCLE_SENTENCE, offersSuggestions: true };
  const detail = sample + keyHint(state);
  if (welcome !== 'growing') return { detail };
  // One sentence at a time is enough to read beside a moving picture.
  return { headline: growingSentence(playhead.step), detail: state.playing ? undefined : detail };
}

function Suggestions(): ReactNode {
  return (
    <span className="suggestions">
      {SUGGESTIONS.map(([label, preset]) => (
        <button key={label} type="button" className="outlined" onClick={() => openPreset(preset)}>
          {label}
        </button>
      ))}
    </span>
  );
}

/** Says which phase is on, or what the frame is a sample of; and greets a new visitor. */
export function StatusLine(): ReactNode {
  const { headline, detail, sampleLine, offersSuggestions } = useApp(useShallow(linesOf));
  const hasNotice = useApp((state) => Boolean(state.notice));
  const needsThirdLine = useApp(({ settings }) => definitionOf(settings).changesWeights(settings));

  const isQuiet = useApp((state) => state.playing && !state.notice);
  return (
    <div className={hasNotice ? 'status-line notice' : 'status-line'} data-tall={needsThirdLine || undefined}>
      <b aria-live="polite">{headline && <Sentence>{headline}</Sentence>}</b>
      {offersSuggestions && <Suggestions />}
      <p aria-live={isQuiet ? 'off' : 'polite'}>
        {detail && <Sentence>{detail}</Sentence>}
        {sampleLine && <Sentence>{sampleLine}</Sentence>}
      </p>
    </div>
  );
}

/** The one line of a presentation: the first thing that the status line, a view or a preset has to say. */
export function PresentedLine(): ReactNode {
  const text = useApp((state) => {
    const { headline, detail } = linesOf(state);
    const viewsSentence = state.settings.views.map((view) => PLUGINS[view]?.sentence?.(state)).find(Boolean);
    return state.notice ?? headline ?? viewsSentence ?? state.preset?.caption ?? detail ?? '';
  });
  const isQuiet = useApp((state) => state.playing && !state.notice);
  return (
    <p aria-live={isQuiet ? 'off' : 'polite'}>
      <Sentence>{text}</Sentence>
    </p>
  );
}
