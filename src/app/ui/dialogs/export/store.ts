/**
 * What outlasts the dialog, because the author may leave it to adjust the picture: its choices, and the typed words. The
 * words may name the model, the seed or the step, so they are shown only with the subject that they were typed for.
 */

import { create } from 'zustand';
import { runKey } from '../../../../config/settings/schema.ts';
import type { TypedWords } from '../../../../formats/figure/words.ts';
import { type AppState, shownPin, useApp } from '../../../state/store.ts';

interface WordsState {
  readonly bySubject: ReadonlyMap<string, TypedWords>;
  /** The words that were last edited, for whatever subject. */
  readonly latest: TypedWords;
}

const NO_WORDS: TypedWords = {};

const useWords = create<WordsState>(() => ({ bySubject: new Map(), latest: NO_WORDS }));

/** The samples on the screen, and what any chart measures. Zoom, views and colours are no part of it. */
function subjectOf(state: AppState): string {
  const { settings, playhead } = state.displayed ?? state;
  const pin = shownPin(state);
  const charts = settings.views.flatMap((view) => state.viewResults[view]?.live?.fileLabel ?? []);
  return [runKey(settings), playhead.step, playhead.phase, pin && runKey(pin.settings), pin?.step, ...charts].join(
    '\n',
  );
}

export const hasTypedWords = ({ title, caption, labels = {} }: TypedWords): boolean =>
  [title, caption, ...Object.values(labels)].some((text) => text !== undefined);

const typedWordsNow = (): TypedWords => useWords.getState().bySubject.get(subjectOf(useApp.getState())) ?? NO_WORDS;

export function useTypedWords(): TypedWords {
  const subject = useApp(subjectOf);
  return useWords(({ bySubject }) => bySubject.get(subject) ?? NO_WORDS);
}

/** The words that were last typed for another subject, while this subject has none. */
export function useEarlierWords(): TypedWords | undefined {
  const own = useTypedWords();
  const latest = useWords((state) => state.latest);
  return !hasTypedWords(own) && hasTypedWords(latest) ? latest : undefined;
}

export function typeWords(change: TypedWords): void {
  const latest = { ...typedWordsNow(), ...change };
  useWords.setState(({ bySubject }) => ({
    bySubject: new Map(bySubject).set(subjectOf(useApp.getState()), latest),
    latest,
  }));
}

export const typeLabel = (pane: string, text: string | undefined): void =>
  typeWords({ labels: { ...typedWordsNow().labels, [pane]: text } });

const useChoices = create<Readonly<Record<string, unknown>>>(() => ({}));

/** Like `useState`, but the value outlasts its tab and the dialog, until the page is loaded again. */
export function useRemembered<Value>(key: string, initial: Value): [Value, (value: Value) => void] {
  const value = useChoices((choices) => choices[key] as Value | undefined);
  return [value ?? initial, (chosen) => useChoices.setState({ [key]: chosen })];
}
