/** The talk that `lesson` refers to where a link brings none: the lecture, or the talk of a saved HTML file. */

import { LECTURE } from '../../config/talks/lecture.ts';
import type { Talk } from '../../config/talks/talk.ts';

let talkOfFile: Talk | undefined;

export const builtInTalk = (): Talk => talkOfFile ?? LECTURE;

export const isTalkFile = (): boolean => talkOfFile !== undefined;

export function setTalkOfFile(talk: Talk): void {
  talkOfFile = talk;
}
