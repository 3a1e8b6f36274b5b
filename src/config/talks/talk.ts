/** What a talk is made of. A talk's file holds these very fields. */

import { offeredControls } from '../settings/namedControls.ts';
import type { Settings } from '../settings/schema.ts';

/**
 * What a part does: it shows its picture, plays the run to its end, or goes through the next shuffle with one press for
 * each phase.
 */
export const PART_MOTIONS = ['rest', 'play', 'shuffle'] as const;
export type PartMotion = (typeof PART_MOTIONS)[number];

/** One sentence of a slide, with its picture. */
export interface SlidePart {
  /** May hold formulas between $ signs. */
  readonly text: string;
  /** A link's query, whose settings override the slide's. A query that names a model stands alone. */
  readonly picture?: string;
  /** Overrides the slide's controls. */
  readonly controls?: readonly string[];
  readonly motion?: PartMotion;
  /** Over this many seconds, the numbers that differ from those of the part before glide to their new values. */
  readonly seconds?: number;
}

export interface Slide {
  readonly title: string;
  readonly subtitle?: string;
  /** A link's query. */
  readonly picture: string;
  /** The names of the controls under the picture. */
  readonly controls: readonly string[];
  readonly parts: readonly SlidePart[];
}

export interface Talk {
  readonly title: string;
  readonly slides: readonly Slide[];
}

export const EMPTY_TALK: Talk = { title: '', slides: [] };

export const titleOf = ({ title }: Talk): string => title.trim() || 'Untitled talk';

/** The control that leads out of a talk. Only slides have it. */
export const EXITS = 'exits';

export const slideControls = (settings: Settings): string[] => [...offeredControls(settings), EXITS];
