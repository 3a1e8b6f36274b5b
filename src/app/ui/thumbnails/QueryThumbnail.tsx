import type { ReactNode } from 'react';
import { readQuery } from '../../../config/settings/link.ts';
import type { GalleryPreset } from '../../../config/settings/presets.ts';
import { lastStepOf, SCHEMA } from '../../../config/settings/schema.ts';
import { inViewersColours } from '../../state/settingActions.ts';
import type { ThumbnailSubject } from './drawThumbnail.ts';
import { Thumbnail } from './Thumbnail.tsx';

type Props = Pick<GalleryPreset, 'query' | 'thumbnail'>;

/** With one seed for good, a thumbnail need not be drawn twice. */
const SEED = 'thumbnail';

function subjectOf({ query, thumbnail }: Props): ThumbnailSubject {
  const { settings, playhead, arrangement } = inViewersColours(readQuery(query, SEED));
  const { phase = 0, views = settings.views[0] } = thumbnail ?? {};
  const step = playhead?.step ?? lastStepOf(settings);
  return { settings, playhead: { step, phase }, arrangement, views: SCHEMA.views.parse(views) };
}

/** The picture that a link's query leads to. */
export const QueryThumbnail = (props: Props): ReactNode => (
  <Thumbnail pictureKey={JSON.stringify(props)} subject={() => subjectOf(props)} />
);
