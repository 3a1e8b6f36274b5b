import { listText } from '../../common/listText.ts';
import { missingCharacters } from './typedText.ts';
import type { TypedWords } from './words.ts';

const MAX_NAMED_CHARACTERS = 8;

function characterName(character: string): string {
  const codeOf = (part: string): string => `U+${part.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  const code = [...character].map(codeOf).join(' ');
  return /^[\p{C}\p{M}]/u.test(character) ? code : `“${character}” (${code})`;
}

/**
 * Names the characters that the font lacks, among the typed words that the figure shows. Undefined if there are none.
 */
export function missingCharactersText(
  { title, labels, caption }: TypedWords,
  panes: readonly string[],
  hasCaption: boolean,
): string | undefined {
  const shown = [title, ...panes.map((pane) => labels?.[pane]), hasCaption ? caption : ''];
  const missing = missingCharacters(shown.join(' '));
  if (missing.length === 0) return undefined;
  const unnamed = missing.length - MAX_NAMED_CHARACTERS;
  const names = [
    ...missing.slice(0, MAX_NAMED_CHARACTERS).map(characterName),
    ...(unnamed > 0 ? [`${unnamed} more`] : []),
  ];
  return `The figure’s font lacks ${listText(names)}. Replace ${missing.length > 1 ? 'them' : 'it'} to save.`;
}
