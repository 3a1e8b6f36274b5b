/** The ways into a talk, and onto a course page. */

import { GraduationCap } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { titleOf } from '../../config/talks/talk.ts';
import { counted } from '../../picture/captions/counting.ts';
import { Menu } from '../controls/Menu.tsx';
import { builtInTalk, isTalkFile } from '../state/builtInTalk.ts';
import { draftOf, useDraft } from '../state/draft.ts';
import { addToDraft, openEditor } from '../state/draftActions.ts';
import { enterTalk } from '../state/talkActions.ts';
import { openEmbedDialog } from './dialogs/store.ts';

/** `menuId` is the popover that a choice closes. */
export function TeachingButtons({ menuId }: { menuId?: string }): ReactNode {
  const slideCount = useDraft((state) => draftOf(state).slides.length);
  const talk = builtInTalk();
  const entries: [label: string, hint: string, act: () => void][] = [
    isTalkFile()
      ? [titleOf(talk), 'The talk in this file', () => enterTalk(talk)]
      : ['Lecture', `Through the paper in ${talk.slides.length} slides`, () => enterTalk(talk)],
    ['Add to my talk', 'This picture as a slide', addToDraft],
    ['My talk', slideCount > 0 ? counted(slideCount, 'Edit or show # slide[|s]') : 'Make or open a talk', openEditor],
    ['Copy embed code…', 'This picture on your own page', openEmbedDialog],
  ];
  return entries.map(([label, hint, act]) => (
    <button
      key={label}
      type="button"
      aria-label={label}
      aria-description={hint}
      popoverTarget={menuId}
      popoverTargetAction="hide"
      onClick={act}
    >
      <span>{label}</span>
      <span className="hint">{hint}</span>
    </button>
  ));
}

export function TeachMenu(): ReactNode {
  const id = useId();
  return (
    <Menu id={id} label="Teach" icon={GraduationCap}>
      <TeachingButtons menuId={id} />
    </Menu>
  );
}
