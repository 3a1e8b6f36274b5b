/** The editor of the user's own talk. */

import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { LECTURE } from '../../../../config/talks/lecture.ts';
import { type Talk, titleOf } from '../../../../config/talks/talk.ts';
import { counted } from '../../../../picture/captions/counting.ts';
import { IconButton } from '../../../controls/IconButton.tsx';
import { UndoButtons } from '../../../controls/UndoButtons.tsx';
import { changeDraft, draftOf, moveInDraftHistory, useDraft } from '../../../state/draft.ts';
import { addToDraft, answerOffer, offerTalk } from '../../../state/draftActions.ts';
import { Alert } from '../../Alert.tsx';
import { SlideForm } from './SlideForm.tsx';
import { SlideList } from './SlideList.tsx';
import { TalkFiles } from './TalkFiles.tsx';

function Offer({ talk: offered, fileName, draft }: { talk: Talk; fileName?: string; draft: Talk }): ReactNode {
  const { length } = offered.slides;
  const question =
    length > 0
      ? `Open ${fileName ?? `“${titleOf(offered)}”`}, with ${counted(length, '# slide[|s]')}?`
      : 'Start a new talk?';
  // The browser's Back button and an earlier link both lead to an older version.
  const mayBeOlder = length > 0 && offered.title === draft.title;
  const cancel = { Cancel: () => answerOffer('cancel') };
  const choices = {
    [length > 0 ? 'Replace my talk' : 'Empty my talk']: () => answerOffer('replace'),
    ...(length > 0 && { 'Add to my slides': () => answerOffer('append') }),
  };
  return (
    <Alert
      title={question}
      sentences={[
        ...(mayBeOlder ? ['It differs from your talk of the same title, and may be an older version.'] : []),
        'The editor holds one talk at a time. Make sure that you have saved this one, if you want to keep it.',
      ]}
      actions={mayBeOlder ? { ...cancel, ...choices } : { ...choices, ...cancel }}
      isWarning
    />
  );
}

export function TalkEditor(): ReactNode {
  const state = useDraft();
  const { versions, present, selected, refusal, whyNotStored, offered, note } = state;
  const talk = draftOf(state);
  return (
    <div className="talk-editor">
      <div className="editor-head">
        <input
          type="text"
          aria-label="Title of the talk"
          placeholder="Title of the talk"
          dir="auto"
          autoComplete="off"
          value={talk.title}
          onChange={({ target }) => changeDraft({ ...talk, title: target.value }, selected, 'title')}
        />
        <UndoButtons canUndo={present > 0} canRedo={present < versions.length - 1} move={moveInDraftHistory} />
        <IconButton icon={Plus} label="Add the picture on screen" className="outlined" worded onClick={addToDraft} />
      </div>
      {offered && <Offer {...offered} draft={talk} />}
      {note && <Alert title={note} sentences={[]} isWarning />}
      {refusal && <Alert title="Your talk is unchanged." sentences={[refusal]} />}
      {whyNotStored && <Alert title="Save the talk before you close this tab." sentences={[whyNotStored]} isWarning />}
      {talk.slides.length > 0 ? (
        <div className="talk-body">
          <SlideList talk={talk} selected={selected} />
          <SlideForm talk={talk} slide={selected} />
        </div>
      ) : (
        <div className="prose">
          <p>
            Each slide is a live picture with a sentence and a few controls. Set up a picture, add it, and repeat. The
            talk is kept in this browser. You can share it as a link, or save it as one HTML file that needs no network.
          </p>
          <button type="button" className="outlined" onClick={() => offerTalk(LECTURE)}>
            Start from a copy of the lecture
          </button>
        </div>
      )}
      <TalkFiles talk={talk} selected={selected} />
    </div>
  );
}
