import type { ReactNode } from 'react';
import { definitionOf } from '../models/registry.ts';
import { type AppState, useApp } from '../state/store.ts';
import { phaseTitle } from '../wording/captions.ts';
import { sampleText } from '../wording/names.ts';
import { captionedPhase } from './captionedPhase.ts';
import { Sentence } from './Sentence.tsx';

function statusText(state: AppState): string {
  const phase = captionedPhase(state);
  if (phase) return phaseTitle(phase);
  const { notice, displayed, playing } = state;
  if (notice || !displayed) return notice ?? '';
  const hint = displayed.place.step === 0 && !playing ? ' Press Space to play, or → for one phase at a time.' : '';
  return sampleText(displayed.settings, displayed.place.step) + hint;
}

/** Says which phase is on, or what the frame is a sample of. */
export function StatusLine(): ReactNode {
  const text = useApp(statusText);
  const inPhase = useApp((state) => Boolean(captionedPhase(state)));
  const notice = useApp((state) => state.notice);
  const quiet = useApp((state) => state.playing && !state.notice);
  const frame = useApp(({ displayed, notice }) =>
    displayed && (notice || inPhase) && definitionOf(displayed.settings).changesWeights(displayed.settings)
      ? sampleText(displayed.settings, displayed.place.step)
      : '',
  );
  return (
    <p className={notice ? 'status-line notice' : 'status-line'} aria-live={quiet ? 'off' : 'polite'}>
      {inPhase ? (
        <b>
          <Sentence>{text}</Sentence>
        </b>
      ) : (
        <Sentence>{text}</Sentence>
      )}
      {inPhase && notice && <Sentence>{notice}</Sentence>}
      {frame && <Sentence>{frame}</Sentence>}
    </p>
  );
}
