/**
 * The user's own talk, with its undo history. All tabs show the one draft: each takes up the others' changes at once,
 * and again just before a change of its own, so none overwrites another.
 */

import { create } from 'zustand';
import { messageOf } from '../../common/errors.ts';
import { clamp } from '../../common/scalars.ts';
import type { TalkPlace } from '../../config/talks/places.ts';
import { EMPTY_TALK, type Talk } from '../../config/talks/talk.ts';
import { talkFrom } from '../../config/talks/validation.ts';
import { changedDraft, storeDraft } from './draftStorage.ts';
import { showWarning } from './messageActions.ts';
import { movedSlide } from './movedSlide.ts';

const MAX_VERSIONS = 200;

interface Version {
  readonly talk: Talk;
  /** The slide that the change was about, from 1. */
  readonly slide: number;
  /** The field that was typed in. Further typing there joins this version. */
  readonly field?: string;
}

type SlidePlace = Omit<TalkPlace, 'talk'>;

export interface DraftState {
  readonly versions: readonly Version[];
  /** The index of the version that is in use. */
  readonly present: number;
  /** The slide that the editor shows, from 1. */
  readonly selected: number;
  /** Why the last change was refused. */
  readonly refusal?: string;
  /** Why the draft will be lost with the tab. */
  readonly whyNotStored?: string;
  /** A talk that waits for the user to say whether it replaces the draft. */
  readonly offered?: { readonly talk: Talk; readonly fileName?: string };
  /** What the editor has just done, where that is not plain to see. */
  readonly note?: string;
  /** The part whose picture the user is changing on the page. */
  readonly editedPart?: SlidePlace;
}

export const useDraft = create<DraftState>(() => ({
  versions: [{ talk: EMPTY_TALK, slide: 1 }],
  present: 0,
  selected: 1,
}));

export const draftOf = ({ versions, present }: DraftState): Talk => versions[present].talk;

export const currentDraft = (): Talk => draftOf(useDraft.getState());

function showVersion(versions: readonly Version[], present: number, slide: number): void {
  const selected = clamp(slide, 1, Math.max(1, versions[present].talk.slides.length));
  useDraft.setState({ versions, present, selected, refusal: undefined, note: undefined, editedPart: undefined });
}

/** A new version discards the redo history. */
function addVersion(version: Version): void {
  const { versions, present } = useDraft.getState();
  const joinsLast = version.field !== undefined && version.field === versions[present].field;
  const kept = [...versions.slice(0, joinsLast ? present : present + 1), version].slice(-MAX_VERSIONS);
  showVersion(kept, kept.length - 1, version.slide);
}

const store = (): void => useDraft.setState({ whyNotStored: storeDraft(currentDraft()) });

function followEditedPart({ slide, part }: SlidePlace, before: Talk, talk: Talk): void {
  const found = movedSlide({ talk: before, slide, part }, talk);
  if (found) useDraft.setState({ editedPart: { slide: found, part } });
  else
    showWarning(
      `Another tab has changed or removed slide ${slide}.`,
      'Your picture is still here. In the editor, update a slide from the screen, or add a new one.',
    );
}

/** Returns whether another tab had changed the draft. The history then starts afresh: Undo would revert that tab's work. */
function takeUpOtherTabs(): boolean {
  const talk = changedDraft();
  if (!talk) return false;
  const { selected, editedPart } = useDraft.getState();
  const before = currentDraft();
  showVersion([{ talk, slide: 1 }], 0, selected);
  if (editedPart) followEditedPart(editedPart, before, talk);
  return true;
}

const OUTDATED = 'Another tab had changed the talk. This is the talk as it is now, so try again.';

/** Applies a change that was made with the draft on the screen in mind. Returns whether the change was taken. */
export function changeDraft(talk: Talk, slide = useDraft.getState().selected, field?: string): boolean {
  try {
    if (takeUpOtherTabs()) throw new Error(OUTDATED);
    talkFrom(talk);
  } catch (error) {
    refuseChange(messageOf(error));
    return false;
  }
  addVersion({ talk, slide, field });
  store();
  return true;
}

/** The draft with whatever other tabs have done to it. */
export function latestDraft(): Talk {
  takeUpOtherTabs();
  return currentDraft();
}

/** Undoes a change with -1, and redoes it with 1. */
export function moveInDraftHistory(direction: 1 | -1): void {
  if (takeUpOtherTabs()) {
    refuseChange(OUTDATED);
    return;
  }
  const { versions, present } = useDraft.getState();
  const to = present + direction;
  if (!versions[to]) return;
  // Typing after an undo starts a version of its own.
  const ended = versions.with(to, { ...versions[to], field: undefined });
  showVersion(ended, to, versions[Math.max(present, to)].slide);
  store();
}

export const refuseChange = (refusal: string): void =>
  useDraft.setState({ refusal, offered: undefined, note: undefined });

export const selectSlide = (selected: number): void => useDraft.setState({ selected, refusal: undefined });

export function followDraft(): void {
  takeUpOtherTabs();
  // A tab that is frozen or in the back-forward cache gets no storage events.
  for (const type of ['storage', 'focus', 'pageshow']) addEventListener(type, takeUpOtherTabs);
  addEventListener('beforeunload', (event) => {
    if (useDraft.getState().whyNotStored && currentDraft().slides.length > 0) event.preventDefault();
  });
}
