import type { ReactNode } from 'react';
import { AuthoredText } from '../../controls/AuthoredText.tsx';
import { isTalkFile } from '../../state/builtInTalk.ts';
import { closeDialog } from '../../state/interfaceActions.ts';
import { useApp } from '../../state/store.ts';
import { openSlide } from '../../state/talkActions.ts';

export function Contents(): ReactNode {
  const slideshow = useApp((state) => state.slideshow);
  if (!slideshow) return null;
  const choose = (slide: number): void => {
    openSlide(slideshow.talk, slide);
    closeDialog();
  };
  const isOfflineReady = isTalkFile() || 'offline' in document.documentElement.dataset;
  return (
    <>
      <ol className="slide-list">
        {slideshow.talk.slides.map(({ title }, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: two slides may have one title
          <li key={index}>
            <button
              type="button"
              aria-current={index + 1 === slideshow.slide || undefined}
              onClick={() => choose(index + 1)}
            >
              <span className="count">{index + 1}</span>
              <AuthoredText>{title}</AuthoredText>
            </button>
          </li>
        ))}
      </ol>
      {isOfflineReady && <p className="hint">This talk is ready to run without a network.</p>}
    </>
  );
}
