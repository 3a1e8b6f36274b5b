import type { ReactNode } from 'react';
import { hasOwnColours, partAt, pictureAt, preparedRun, type TalkPlace } from '../../../../config/talks/places.ts';
import { inColoursOf } from '../../../state/talkActions.ts';
import type { ThumbnailSubject } from '../../thumbnails/drawThumbnail.ts';
import { Thumbnail } from '../../thumbnails/Thumbnail.tsx';

/** More views would be too small to recognise. */
const MAX_VIEWS = 3;

function subjectOf(place: TalkPlace): ThumbnailSubject {
  const run = inColoursOf(place.talk, preparedRun(place));
  return { ...run, views: run.settings.views.slice(0, MAX_VIEWS) };
}

export function SlideThumbnail({ place }: { place: TalkPlace }): ReactNode {
  const key = [hasOwnColours(place.talk), partAt(place).motion, pictureAt(place)].join();
  return <Thumbnail pictureKey={key} subject={() => subjectOf(place)} />;
}
