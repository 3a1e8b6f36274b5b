/** What passes between the page and the user's own talk: pictures, whole talks, and showing the draft. */

import { formatCount } from '../../common/formatCount.ts';
import { definitionOf } from '../../config/models/registry.ts';
import { controlsKeptBy, withPicture, withSlides } from '../../config/talks/editing.ts';
import { partAt, pictureAt, readPicture, slideAt, type TalkPlace } from '../../config/talks/places.ts';
import type { Slide, Talk } from '../../config/talks/talk.ts';
import { talkChecksum } from '../../formats/data/talkLink.ts';
import { changeDraft, currentDraft, latestDraft, selectSlide, useDraft } from './draft.ts';
import { closeDialog, openDialog, setPresenting } from './interfaceActions.ts';
import { pausedPictureQuery } from './pageQuery.ts';
import { openSettings } from './settingActions.ts';
import { type AppState, useApp } from './store.ts';
import { inColoursOf, leaveTalk, openSlide, startPlace } from './talkActions.ts';

/** The words that stand with the picture come along, as a start. */
function slideOnScreen(state: AppState): Slide {
  const { settings, preset, caption, slideshow } = state;
  const picture = pausedPictureQuery(state);
  if (slideshow) {
    const { title } = slideAt(slideshow);
    return { title, picture, controls: controlsKeptBy(picture, slideshow), parts: [{ text: partAt(slideshow).text }] };
  }
  // A drawing has the size 1, which says nothing about it.
  const size = settings.size > 1 ? `, size ${formatCount(settings.size)}` : '';
  const title = preset?.name ?? definitionOf(settings).title + size;
  return { title, picture, controls: ['seed'], parts: [{ text: caption ?? preset?.caption ?? '' }] };
}

export function addToDraft(): void {
  const draft = latestDraft();
  const { length } = draft.slides;
  openEditor();
  changeDraft(withSlides(draft, length, [slideOnScreen(useApp.getState())]), length + 1);
}

export const takePicture = (place: TalkPlace): boolean =>
  changeDraft(withPicture(place, pausedPictureQuery(useApp.getState())), place.slide);

/** Puts a part's picture on the page, where the user can change it with all the controls. */
export function editPicture(place: TalkPlace): void {
  leaveTalk();
  setPresenting(false);
  closeDialog();
  openSettings(inColoursOf(place.talk, readPicture(pictureAt(place))));
  useDraft.setState({ editedPart: { slide: place.slide, part: place.part } });
}

export function finishEditingPicture(isKept: boolean): void {
  openEditor();
  const { editedPart } = useDraft.getState();
  if (editedPart && isKept) takePicture({ talk: currentDraft(), ...editedPart });
  useDraft.setState({ editedPart: undefined });
}

export function showDraft(slide: number): void {
  useDraft.setState({ editedPart: undefined });
  closeDialog();
  openSlide(currentDraft(), slide);
}

/** True also of the draft's own link or file. */
export const isDraft = (talk: Talk, draft: Talk): boolean =>
  talk === draft || talkChecksum(talk) === talkChecksum(draft);

/** While the draft is on show, the page takes up the editor's changes when the editor closes. */
export function openEditor(): void {
  const { slideshow, dialog } = useApp.getState();
  const before = latestDraft();
  if (dialog === 'talk') return;
  useDraft.setState({ refusal: undefined, offered: undefined, note: undefined });
  openDialog('talk');
  if (!slideshow || !isDraft(slideshow.talk, before)) return;
  selectSlide(slideshow.slide);
  const unsubscribe = useApp.subscribe((state) => {
    if (state.dialog === 'talk') return;
    unsubscribe();
    if (state.slideshow?.talk !== slideshow.talk || currentDraft() === before) return;
    const [talk, slide] = [currentDraft(), useDraft.getState().selected];
    if (talk.slides.length === 0) return leaveTalk();
    const part = slide === slideshow.slide ? Math.min(slideshow.part, talk.slides[slide - 1].parts.length) : 1;
    startPlace({ talk, slide, part });
  });
}

/** Opens a talk in the editor. A draft that has slides is replaced only once the user says so. */
export function offerTalk(talk: Talk, { slide = 1, fileName }: { slide?: number; fileName?: string } = {}): void {
  openEditor();
  const draft = currentDraft();
  useDraft.setState({ offered: undefined, refusal: undefined, note: undefined });
  if (isDraft(talk, draft)) useDraft.setState({ note: fileName && `${fileName} is the talk that you have here.` });
  else if (draft.slides.length > 0) useDraft.setState({ offered: { talk, fileName } });
  else changeDraft(talk, slide);
}

export function answerOffer(answer: 'replace' | 'append' | 'cancel'): void {
  const offered = useDraft.getState().offered?.talk;
  const draft = currentDraft();
  useDraft.setState({ offered: undefined });
  if (offered && answer === 'replace') changeDraft(offered, 1);
  if (offered && answer === 'append')
    changeDraft(withSlides(draft, draft.slides.length, offered.slides), draft.slides.length + 1);
}
