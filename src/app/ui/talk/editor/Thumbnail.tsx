/** The small pictures of slides. They are drawn one at a time, and kept for as long as the theme and the colours last. */

import { type ReactNode, useEffect, useRef, useState } from 'react';
import { LruCache } from '../../../../common/lruCache.ts';
import { hasOwnColours, partAt, pictureAt, preparedRun, type TalkPlace } from '../../../../config/talks/places.ts';
import { useApp } from '../../../state/store.ts';
import { inColoursOf } from '../../../state/talkActions.ts';
import { canDrawThumbnails, drawThumbnails, THUMBNAIL } from '../../dialogs/thumbnails.ts';

const MAX_KEPT = 60;
/** More views would be too small to recognise. */
const MAX_VIEWS = 3;

const kept = new LruCache<string, HTMLCanvasElement>(MAX_KEPT);
let queue: Promise<unknown> = Promise.resolve();

async function drawn(key: string, place: TalkPlace, signal: AbortSignal): Promise<HTMLCanvasElement> {
  signal.throwIfAborted();
  const known = kept.peek(key);
  if (known) return known;
  const run = inColoursOf(place.talk, preparedRun(place));
  const canvas = Object.assign(document.createElement('canvas'), THUMBNAIL);
  await drawThumbnails([[{ ...run, views: run.settings.views.slice(0, MAX_VIEWS) }, canvas]], signal);
  if (!('drawn' in canvas.dataset)) throw new Error('Nothing was drawn.');
  return kept.set(key, canvas);
}

export function Thumbnail({ place }: { place: TalkPlace }): ReactNode {
  const element = useRef<HTMLCanvasElement>(null);
  const canDraw = useApp(canDrawThumbnails);
  const colours = useApp(({ theme, settings }) =>
    hasOwnColours(place.talk) ? theme : [theme, settings.palette, settings.colours].join(),
  );
  const key = [colours, partAt(place).motion, pictureAt(place)].join();
  const [outcome, setOutcome] = useState<{ key: string; isDrawn: boolean }>();
  // biome-ignore lint/correctness/useExhaustiveDependencies: `key` stands for the place's picture
  useEffect(() => {
    const context = element.current?.getContext('2d');
    if (!context || !canDraw) return;
    const closing = new AbortController();
    const show = (picture?: HTMLCanvasElement): void => {
      if (closing.signal.aborted) return;
      context.clearRect(0, 0, THUMBNAIL.width, THUMBNAIL.height);
      if (picture) context.drawImage(picture, 0, 0);
      setOutcome({ key, isDrawn: Boolean(picture) });
    };
    const known = kept.peek(key);
    if (known) {
      show(kept.set(key, known));
      return;
    }
    // Only what is in sight is sampled, because a slide may hold a very large picture.
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      queue = queue.then(() => drawn(key, place, closing.signal)).then(show, () => show());
    });
    observer.observe(context.canvas);
    return () => {
      observer.disconnect();
      closing.abort();
    };
  }, [key, canDraw]);
  const isDrawn = outcome?.key === key && outcome.isDrawn;
  const absence = outcome?.key === key || !canDraw ? 'No preview' : 'Drawing…';
  return (
    <span className="thumbnail" data-absence={isDrawn ? undefined : absence}>
      <canvas ref={element} {...THUMBNAIL} />
    </span>
  );
}
