/** The author's words for a figure. They outlast the dialog, because the author may leave it to adjust the picture. */

import { create } from 'zustand';
import type { TypedWords } from '../../../../formats/figure/words.ts';

export const useTypedWords = create<TypedWords>(() => ({}));

export const typeWords = (words: TypedWords): void => useTypedWords.setState(words);

export const typeLabel = (pane: string, text: string | undefined): void =>
  useTypedWords.setState(({ labels }) => ({ labels: { ...labels, [pane]: text } }));
