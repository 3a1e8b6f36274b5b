/** What a talk puts around the pictures: its head, the slide's sentence, and the bar that moves through it. */
import { ChevronLeft, ChevronRight, List, LogOut, Pencil } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { LECTURE } from '../../../config/talks/lecture.ts';
import { controlsAt, partAt, slideAt, type TalkPlace } from '../../../config/talks/places.ts';
import { AuthoredText, loadKatex } from '../../controls/AuthoredText.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { Sentence } from '../../controls/Sentence.tsx';
import { draftOf, useDraft } from '../../state/draft.ts';
import { isDraft, offerTalk } from '../../state/draftActions.ts';
import { openDialog } from '../../state/interfaceActions.ts';
import { useApp } from '../../state/store.ts';
import { canMoveInTalk, leaveTalk, moveInTalk } from '../../state/talkActions.ts';
import { NamedControls } from '../NamedControls.tsx';
import { CopyLinkButton, ExportButton, FullScreenButton, ResetSlideButton, ThemeButton } from '../pageButtons.tsx';
import { PresentedLine, phaseLineOf } from '../StatusLine.tsx';
import { MEDIUM_SCREEN, useMedia } from '../useMedia.ts';

interface Props {
  place: TalkPlace;
}

export function TalkHead({ place }: Props): ReactNode {
  const { talk } = place;
  const { title, subtitle = talk.title } = slideAt(place);
  const isPresenting = useApp((state) => state.isPresenting);
  const isOwn = useDraft((state) => isDraft(talk, draftOf(state)));
  const medium = useMedia(MEDIUM_SCREEN);
  // Loaded ahead, so that no formula is seen as TeX on a later slide.
  useEffect(() => {
    if (talk.slides.some((slide) => [slide.title, ...slide.parts.map(({ text }) => text)].join().includes('$')))
      loadKatex();
  }, [talk]);
  return (
    <>
      <div className="slide-title" aria-live="polite" aria-atomic>
        <h1>
          <AuthoredText>{title.trim() || `Slide ${place.slide}`}</AuthoredText>
        </h1>
        <p>
          <AuthoredText>{subtitle}</AuthoredText>
        </p>
      </div>
      {!isPresenting && (
        <>
          <ResetSlideButton worded={medium} />
          <IconButton
            icon={Pencil}
            label={isOwn ? 'Edit the talk' : 'Edit a copy'}
            onClick={() => offerTalk(talk, { slide: place.slide })}
          />
          {medium && <CopyLinkButton />}
          {medium && <ExportButton />}
          {medium && <ThemeButton />}
          {medium && <FullScreenButton />}
          <IconButton
            icon={LogOut}
            label={talk === LECTURE ? 'Leave the lecture' : 'Leave the talk'}
            className="outlined"
            worded={medium}
            onClick={leaveTalk}
          />
        </>
      )}
    </>
  );
}

/** In a shuffle, the author's sentence stays, and the phase is explained under it. */
export function SlideText({ place }: Props): ReactNode {
  const { text, motion } = partAt(place);
  const notice = useApp((state) => state.notice);
  const phaseLine = useApp((state) => motion === 'shuffle' && phaseLineOf(state));
  if (text.trim() === '') return <PresentedLine />;
  return (
    <div aria-live="polite">
      <p>
        <AuthoredText>{text}</AuthoredText>
      </p>
      {motion === 'shuffle' && <p className="phase-line">{phaseLine && <Sentence>{phaseLine}</Sentence>}</p>}
      {notice && (
        <p className="hint">
          <Sentence>{notice}</Sentence>
        </p>
      )}
    </div>
  );
}

/** A dot for each part of the slide. */
function PartDots({ place }: Props): ReactNode {
  const { parts } = slideAt(place);
  return (
    <span className="part-dots" role="img" aria-label={`Part ${place.part} of ${parts.length}`}>
      {parts.length > 1 &&
        // biome-ignore lint/suspicious/noArrayIndexKey: the dots are all alike
        parts.map((_, index) => <i key={index} className={index < place.part ? 'done' : undefined} />)}
    </span>
  );
}

/** A button at an end of the talk is not `disabled`, because it would lose the focus. */
export function TalkTransport({ place }: Props): ReactNode {
  const canGoBack = useApp((state) => canMoveInTalk(state, -1));
  const canGoOn = useApp((state) => canMoveInTalk(state, 1));
  const { length } = place.talk.slides;
  return (
    <>
      <div className="slide-buttons">
        <button
          type="button"
          aria-label={`Contents: slide ${place.slide} of ${length}`}
          title="Contents"
          onClick={() => openDialog('contents')}
        >
          <List aria-hidden />
          <span className="count" translate="no">{`${place.slide} / ${length}`}</span>
        </button>
        <IconButton
          icon={ChevronLeft}
          label="Back"
          shortcut="Page Up"
          className="outlined"
          aria-disabled={!canGoBack}
          onClick={() => moveInTalk(-1)}
        />
        <IconButton
          icon={ChevronRight}
          label="Next"
          shortcut="Page Down"
          className="solid"
          worded
          aria-disabled={!canGoOn}
          onClick={() => moveInTalk(1)}
        />
        <PartDots place={place} />
      </div>
      <NamedControls names={controlsAt(place)} />
    </>
  );
}

/** While presenting, the slide's title takes the room of the hidden bar. Screen readers have it from the head. */
export function SlideFooter({ place }: Props): ReactNode {
  return (
    <div className="slide-footer" aria-hidden>
      <AuthoredText>{slideAt(place).title}</AuthoredText>
      <span className="count" translate="no">{`${place.slide} / ${place.talk.slides.length}`}</span>
    </div>
  );
}
