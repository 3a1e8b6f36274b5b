/** The user's own talk in the browser's storage, which all tabs share. */

import { messageOf } from '../../common/errors.ts';
import { EMPTY_TALK, type Talk } from '../../config/talks/talk.ts';
import { parseTalk, talkJson } from '../../formats/data/talkFile.ts';

const KEY = 'interlace-talk';

/** The text that this tab last read or wrote. */
let known: string | null = null;
/** Why the stored draft cannot be read. Such a draft may be a newer version's, and is never overwritten. */
let whyUnreadable: string | undefined;

function storedText(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

/** The stored draft, if that has changed since this tab last read or wrote it. */
export function changedDraft(): Talk | undefined {
  const text = storedText();
  // Storage that was cleared does not take away the draft of an open tab.
  if (text === known || text === null) return undefined;
  known = text;
  try {
    whyUnreadable = undefined;
    return parseTalk(text);
  } catch (error) {
    whyUnreadable = messageOf(error);
    return EMPTY_TALK;
  }
}

/** Returns why the draft could not be stored, if it could not. */
export function storeDraft(talk: Talk): string | undefined {
  if (whyUnreadable) return `The browser holds another draft, which cannot be read. ${whyUnreadable}`;
  const text = talkJson(talk);
  try {
    localStorage.setItem(KEY, text);
  } catch {
    return 'The browser has no room for the draft, or does not let this page keep one.';
  }
  known = text;
  return undefined;
}
