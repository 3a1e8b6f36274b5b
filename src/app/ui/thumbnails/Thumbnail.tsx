import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { causeOf } from '../../../common/errors.ts';
import { LruCache } from '../../../common/lruCache.ts';
import { type AppState, useApp } from '../../state/store.ts';
import { drawThumbnail, THUMBNAIL, type ThumbnailSubject } from './drawThumbnail.ts';
import { watchVisibility } from './watchVisibility.ts';

const MAX_KEPT = 60;

const kept = new LruCache<string, HTMLCanvasElement>(MAX_KEPT);

const canDrawThumbnails = ({ displayed, infeasibleReason, fault }: AppState): boolean =>
  Boolean(displayed ?? infeasibleReason) && !fault;

interface Props {
  /** Thumbnails with the same key look the same in the same colours. */
  pictureKey: string;
  subject(): ThumbnailSubject;
}

/** A small picture that is drawn when it comes into sight, and is kept for as long as the colours last. */
export function Thumbnail({ pictureKey, subject }: Props): ReactNode {
  const element = useRef<HTMLCanvasElement>(null);
  const canDraw = useApp(canDrawThumbnails);
  const hasFault = useApp((state) => Boolean(state.fault));
  const key = useApp(({ theme, settings }) => [theme, settings.palette, settings.colours, pictureKey].join());
  const [outcome, setOutcome] = useState<{ key: string; failure?: string }>();
  const draw = useEffectEvent((signal: AbortSignal) => drawThumbnail(subject(), signal));
  useEffect(() => {
    const context = element.current?.getContext('2d');
    if (!context || !canDraw) return;
    const show = (picture: HTMLCanvasElement): void => {
      context.clearRect(0, 0, THUMBNAIL.width, THUMBNAIL.height);
      context.drawImage(kept.set(key, picture), 0, 0);
      setOutcome({ key });
    };
    const known = kept.peek(key);
    if (known) {
      show(known);
      return;
    }
    // Only what is in sight is sampled, because a picture may be very large.
    let drawing: AbortController | undefined;
    const stopWatching = watchVisibility(context.canvas, (isVisible) => {
      drawing?.abort();
      if (!isVisible) return;
      drawing = new AbortController();
      const { signal } = drawing;
      draw(signal).then(
        (picture) => {
          if (signal.aborted) return;
          stopWatching();
          show(picture);
        },
        (error) => signal.aborted || setOutcome({ key, failure: `The cause: ${causeOf(error)}.` }),
      );
    });
    return () => {
      stopWatching();
      drawing?.abort();
    };
  }, [key, canDraw]);
  const isSettled = outcome?.key === key;
  const absence = isSettled || hasFault ? 'No preview' : 'Drawing…';
  return (
    <span
      className="thumbnail"
      title={outcome?.failure}
      data-absence={isSettled && !outcome.failure ? undefined : absence}
    >
      <canvas ref={element} {...THUMBNAIL} />
    </span>
  );
}
