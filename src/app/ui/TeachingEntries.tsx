/** The ways into a talk, and onto a course page. */

import type { ReactNode } from 'react';
import { titleOf } from '../../config/talks/talk.ts';
import { counted } from '../../picture/captions/counting.ts';
import { builtInTalk, isTalkFile } from '../state/builtInTalk.ts';
import { draftOf, useDraft } from '../state/draft.ts';
import { addToDraft, openEditor } from '../state/draftActions.ts';
import { setPresenting } from '../state/interfaceActions.ts';
import { enterTalk } from '../state/talkActions.ts';
import { openEmbedDialog } from './dialogs/store.ts';

type Entry = [label: string, hint: string, act: () => void];

const PRESENT: Entry = ['Present', 'The pictures alone, for a projector', () => setPresenting(true)];

export function TeachingEntries({ offersPresenting }: { offersPresenting?: boolean }): ReactNode {
  const slideCount = useDraft((state) => draftOf(state).slides.length);
  const talk = builtInTalk();
  const entries: Entry[] = [
    isTalkFile()
      ? [titleOf(talk), 'The talk in this file', () => enterTalk(talk)]
      : ['Lecture', `Through the paper in ${talk.slides.length} slides`, () => enterTalk(talk)],
    ...(offersPresenting ? [PRESENT] : []),
    ['Add to my talk', 'This picture as a slide', addToDraft],
    ['My talk', slideCount > 0 ? counted(slideCount, 'Edit or show # slide[|s]') : 'Make or open a talk', openEditor],
    ['Copy embed code…', 'This picture on your own page', openEmbedDialog],
  ];
  return entries.map(([label, hint, act]) => (
    <button key={label} type="button" aria-label={label} aria-description={hint} onClick={act}>
      <span>{label}</span>
      <span className="hint">{hint}</span>
    </button>
  ));
}
