/** What the page knows of the lecture before the slides have loaded. */

import type { Arrangement } from './arrangement.ts';
import type { Playhead, Settings } from './schema.ts';

/** Both count from 1, as links do. */
export interface LecturePlace {
  readonly slide: number;
  readonly part: number;
}

/** All that decides the pictures of a run that has stopped. */
export interface PicturesAtRest {
  readonly settings: Settings;
  readonly playhead: Playhead;
  readonly arrangement: Arrangement;
}
