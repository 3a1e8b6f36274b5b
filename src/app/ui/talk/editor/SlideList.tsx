import { type DragEvent as ReactDragEvent, type ReactNode, useEffect, useRef } from 'react';
import { withSlideMoved } from '../../../../config/talks/editing.ts';
import type { Talk } from '../../../../config/talks/talk.ts';
import { AuthoredText } from '../../../controls/AuthoredText.tsx';
import { changeDraft, selectSlide } from '../../../state/draft.ts';
import { SlideThumbnail } from './SlideThumbnail.tsx';

const SLIDE_TYPE = 'application/x-interlace-slide';

/** The slides, to select and to drag into another order. */
export function SlideList({ talk, selected }: { talk: Talk; selected: number }): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  const dragged = useRef<number>(undefined);
  useEffect(() => {
    const item = list.current?.children[selected - 1];
    if (!list.current || !item) return;
    // Unlike `scrollIntoView`, this moves neither the dialog nor the page around an iframe.
    const [inner, outer] = [item, list.current].map((element) => element.getBoundingClientRect());
    const overhang = (before: number, after: number): number => Math.min(0, before) || Math.max(0, after);
    list.current.scrollBy(
      overhang(inner.left - outer.left, inner.right - outer.right),
      overhang(inner.top - outer.top, inner.bottom - outer.bottom),
    );
  }, [selected]);
  const allowDrop = (event: ReactDragEvent): void => {
    if (dragged.current) event.preventDefault();
  };
  return (
    <ol ref={list} className="editor-slides" aria-label="Slides">
      {talk.slides.map(({ title }, index) => {
        const slide = index + 1;
        return (
          <li
            key={slide}
            draggable
            onDragStart={({ dataTransfer }) => {
              dragged.current = slide;
              dataTransfer.setData(SLIDE_TYPE, String(slide));
            }}
            onDragEnd={() => {
              dragged.current = undefined;
            }}
            onDragOver={allowDrop}
            onDrop={() => {
              const from = dragged.current;
              if (from && from !== slide) changeDraft(withSlideMoved(talk, from, slide), slide);
            }}
          >
            <button type="button" aria-current={slide === selected || undefined} onClick={() => selectSlide(slide)}>
              <span className="count">{slide}</span>
              <SlideThumbnail place={{ talk, slide, part: 1 }} />
              <AuthoredText>{title}</AuthoredText>
            </button>
          </li>
        );
      })}
    </ol>
  );
}
