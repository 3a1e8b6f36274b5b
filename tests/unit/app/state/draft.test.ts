/** The user's own talk: editing, undo, storage, and two tabs. */
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { withoutSlide, withSlideChanged, withSlideMoved } from '../../../../src/config/talks/editing.ts';
import { LECTURE } from '../../../../src/config/talks/lecture.ts';
import { preparedRun } from '../../../../src/config/talks/places.ts';
import { checkPictures } from '../../../../src/config/talks/validation.ts';
import { tablePicture } from '../../../support/talks.ts';

const stored = new Map();

beforeEach(() => {
  stored.clear();
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, text) => stored.set(key, text),
  });
  // No tab hears of another's changes, as when it is frozen.
  vi.stubGlobal('addEventListener', () => {});
});

/** Fresh modules, as a new tab has. */
async function newTab() {
  vi.resetModules();
  const tab = {
    ...(await import('../../../../src/app/state/draft.ts')),
    ...(await import('../../../../src/app/state/draftActions.ts')),
    ...(await import('../../../../src/app/state/settingActions.ts')),
    ...(await import('../../../../src/app/state/store.ts')),
  };
  const { readQuery } = await import('../../../../src/config/settings/link.ts');
  tab.followDraft();
  const show = (query) => tab.openSettings(readQuery(`${query}&seed=s&step=last`));
  const place = (slide, part = 1) => ({ talk: tab.currentDraft(), slide, part });
  return {
    ...tab,
    show,
    place,
    add(query) {
      show(query);
      tab.addToDraft();
    },
    type: (slide, title) => tab.changeDraft(withSlideChanged(place(slide), { title }), slide, `title ${slide}`),
    sizes: () => tab.currentDraft().slides.map((_, index) => preparedRun(place(index + 1)).settings.size),
    title: (slide) => tab.currentDraft().slides[slide - 1].title,
  };
}

test('each change can be undone and redone, and a run of typing is one change', async () => {
  const tab = await newTab();
  const drafts = [tab.currentDraft()];
  for (const change of [
    () => tab.add('size=3'),
    () => tab.add('size=4'),
    () => tab.add('size=5'),
    () => ['M', 'Mi', 'Mine'].map((title) => tab.type(2, title)),
    () => tab.changeDraft(withSlideMoved(tab.currentDraft(), 1, 3)),
    () => tab.changeDraft(withoutSlide(tab.currentDraft(), 2)),
  ]) {
    change();
    drafts.push(tab.currentDraft());
  }
  expect([tab.sizes(), tab.title(1)]).toEqual([[4, 3], 'Mine']);
  for (const draft of drafts.toReversed().slice(1)) {
    tab.moveInDraftHistory(-1);
    expect(tab.currentDraft()).toBe(draft);
  }
  for (const draft of drafts.slice(1)) {
    tab.moveInDraftHistory(1);
    expect((await newTab()).currentDraft()).toEqual(draft);
  }
});

test('two tabs add to one draft, and neither a stale change nor Undo takes the other’s work away', async () => {
  const [one, other] = [await newTab(), await newTab()];
  one.add('size=3');
  other.add('size=4');
  expect(one.type(1, 'Stale')).toBe(false);
  expect(one.useDraft.getState().refusal).toContain('Another tab');
  one.moveInDraftHistory(-1);
  expect(one.type(1, 'Fresh')).toBe(true);
  other.moveInDraftHistory(-1);
  other.moveInDraftHistory(-1);
  const third = await newTab();
  expect([third.sizes(), third.title(1)]).toEqual([[3, 4], 'Fresh']);
});

test('an update takes the picture, and keeps the words and the controls that still apply', async () => {
  const tab = await newTab();
  tab.offerTalk(LECTURE);
  tab.show('model=tower&size=7');
  tab.takePicture(tab.place(16, 2));
  const { parts } = tab.currentDraft().slides[15];
  expect(parts[1]).toMatchObject({ text: LECTURE.slides[15].parts[1].text, controls: [] });
  expect([1, 2, 3].map((part) => preparedRun(tab.place(16, part)).settings.model)).toEqual(['aztec', 'tower', 'aztec']);
  expect(() => checkPictures(tab.currentDraft())).not.toThrow();
});

test('another talk replaces the draft only when the user says so', async () => {
  const tab = await newTab();
  tab.add('size=3');
  const lengths = ['cancel', 'append', 'replace'].map((answer) => {
    const before = tab.currentDraft();
    tab.offerTalk(LECTURE);
    expect(tab.currentDraft()).toBe(before);
    tab.answerOffer(answer);
    return tab.currentDraft().slides.length;
  });
  expect(lengths).toEqual([1, 21, 20]);
});

test('a picture that makes the talk too large is refused, and the draft stays', async () => {
  const tab = await newTab();
  tab.add('size=3');
  tab.add(tablePicture(600));
  expect(tab.useDraft.getState().refusal).toContain('Slide 2 is the largest');
  expect([tab.sizes(), (await newTab()).sizes()]).toEqual([[3], [3]]);
});

test('a draft that cannot be stored stays in the tab, with the reason', async () => {
  localStorage.setItem = () => {
    throw new Error('Quota');
  };
  const tab = await newTab();
  tab.add('size=3');
  expect([tab.sizes(), tab.useDraft.getState().whyNotStored]).toEqual([[3], expect.stringContaining('no room')]);
});

test('a newer version’s draft is not overwritten', async () => {
  const newer = '{"format":"interlace-talk","version":2}';
  stored.set('interlace-talk', newer);
  const tab = await newTab();
  tab.add('size=3');
  expect([...stored.values()]).toEqual([newer]);
  expect(tab.useDraft.getState().whyNotStored).toContain('newer version');
});

test('opening a file withdraws the question about the file before', async () => {
  const tab = await newTab();
  tab.add('size=3');
  tab.offerTalk(LECTURE, { fileName: 'other.json' });
  tab.offerTalk(structuredClone(tab.currentDraft()), { fileName: 'same.json' });
  expect(tab.useDraft.getState()).toMatchObject({ offered: undefined, note: expect.stringContaining('same.json') });
});

test('a picture that is being changed goes back to its slide, wherever another tab has moved that', async () => {
  const [one, other] = [await newTab(), await newTab()];
  for (const query of ['size=3', 'size=4']) one.add(query);
  one.editPicture(one.place(1));
  one.changeSettings({ size: 9 });
  other.changeDraft(withSlideMoved(other.latestDraft(), 1, 2));
  one.finishEditingPicture(true);
  expect(one.sizes()).toEqual([4, 9]);
});

describe('of two slides with one picture', () => {
  async function editSecond() {
    const [one, other] = [await newTab(), await newTab()];
    for (const query of ['size=3', 'size=3', 'size=4']) one.add(query);
    one.changeDraft(withSlideChanged(one.place(2), { title: 'Second' }));
    one.editPicture(one.place(2));
    one.changeSettings({ size: 9 });
    other.latestDraft();
    return [one, other];
  }

  test('the right one gets the changed picture after another tab has moved it', async () => {
    const [one, other] = await editSecond();
    other.changeDraft(withSlideMoved(other.currentDraft(), 2, 3));
    one.finishEditingPicture(true);
    expect(one.sizes()).toEqual([3, 4, 9]);
  });

  test('the right one gets it after another tab has reworded that slide', async () => {
    const [one, other] = await editSecond();
    other.changeDraft(withSlideChanged(other.place(2), { title: 'Reworded' }));
    one.finishEditingPicture(true);
    expect([one.sizes(), one.currentDraft().slides[1].title]).toEqual([[3, 9, 4], 'Reworded']);
  });

  test('neither gets it after another tab has removed that slide', async () => {
    const [one, other] = await editSecond();
    other.changeDraft(withoutSlide(other.currentDraft(), 2));
    one.finishEditingPicture(true);
    expect([one.sizes(), one.useApp.getState().settings.size]).toEqual([[3, 4], 9]);
  });
});

test('a talk on show stays at its part when the editor closes', async () => {
  const tab = await newTab();
  const { moveInTalk } = await import('../../../../src/app/state/talkActions.ts');
  tab.add('size=3');
  tab.changeDraft(withSlideChanged(tab.place(1), { parts: [{ text: 'One' }, { text: 'Tow' }] }));
  tab.showDraft(1);
  moveInTalk(1);
  tab.openEditor();
  tab.changeDraft(withSlideChanged(tab.place(1), { parts: [{ text: 'One' }, { text: 'Two' }] }));
  tab.useApp.setState({ dialog: undefined });
  expect(tab.useApp.getState().slideshow).toMatchObject({ talk: tab.currentDraft(), part: 2 });
});

test('a finished picture stays finished when its size is edited in the file', async () => {
  const tab = await newTab();
  tab.add('size=3');
  expect(tab.currentDraft().slides[0].picture).toBe('model=aztec&size=3&a=1&q=1&seed=s&step=last');
});
