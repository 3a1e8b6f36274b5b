/** What a link puts around its pictures for a course page: a caption, and only some of the controls. */

import { text } from '../values/valueTypes.ts';
import { escapeParameter } from './link.ts';
import { controlList, offeredControls } from './namedControls.ts';
import { type SettingEntries, takeParameter } from './read.ts';
import type { Settings } from './schema.ts';

export interface Framing {
  /** Replaces the line under the pictures. */
  readonly caption: string | undefined;
  /** If given, these controls replace the bars and the panel. */
  readonly namedControls: readonly string[] | undefined;
}

export const NO_FRAMING: Framing = { caption: undefined, namedControls: undefined };

/** For a link's caption and a slide's sentence. */
export const authoredSentence = text(500);

/** A bad caption is left out. Bad controls become none, because the whole app would give an exercise away. */
export function readFraming(entries: SettingEntries, settings: Settings, messages: string[]): Framing {
  const namesControls = [...entries].some(([name]) => name.toLowerCase() === 'controls');
  const namedControls = takeParameter(entries, 'controls', controlList(offeredControls(settings)), messages);
  return {
    caption: takeParameter(entries, 'caption', authoredSentence, messages),
    namedControls: namesControls ? (namedControls ?? []) : undefined,
  };
}

/** A control that the settings no longer have is left out, so that the link opens. */
export function framingParameters({ caption, namedControls }: Framing, settings: Settings): string[] {
  const parameters = caption === undefined ? [] : [`caption=${escapeParameter(caption)}`];
  if (!namedControls) return parameters;
  const offered = offeredControls(settings);
  const names = namedControls.filter((name) => offered.includes(name));
  return [`controls=${controlList(offered).format(names)}`, ...parameters];
}
