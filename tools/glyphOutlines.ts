import { openSync } from 'fontkit';
import type { Plugin } from 'vite';

const QUERY = /\?outlines=(\w+)$/;
const between = (first: string, last: string): string =>
  String.fromCharCode(
    ...Array.from({ length: last.charCodeAt(0) - first.charCodeAt(0) + 1 }, (_, index) => first.charCodeAt(0) + index),
  );
const ASCII = between(' ', '~');
/** The Latin letters that TeX can set without a package: a plain letter with one accent, and a few of their own. */
const ACCENTED = [...between('À', 'ž')].filter((letter) =>
  /^[a-z][\u0300-\u0327]$|^[ßæÆœŒøØłŁı]$/iu.test(letter.normalize('NFD')),
);
const GREEK = `${between('α', 'ω')}${between('Α', 'Ρ')}${between('Σ', 'Ω')}ϕϑϵ`;
const PUNCTUATION = '‘“”—§†•¡¿';
const MATHEMATICAL = '−·°½¼¾÷µ′→←∞≤≥≈≠√∑∏∫∂ℓ⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ₀₁₂₃₄₅₆₇₈₉₊₋ₙᵢⱼₖ';
const PHRASES = `${ASCII}’…×±–\u2010\u00a0αβσΛ`;
/**
 * All that a pen can write: the labels in a pane, the phrases of figures and charts, and what an author may type beyond
 * those. formats/vector/tex.ts has to know every character.
 */
const CHARACTERS: Record<string, string> = {
  labels: '0123456789-./?xyzHTeghinopst',
  phrases: PHRASES,
  typed: [...ACCENTED, ...GREEK, ...PUNCTUATION, ...MATHEMATICAL].filter((sign) => !PHRASES.includes(sign)).join(''),
};
/** The keyboard's hyphen is too short to be read as a sign, so it gets the minus sign's outline, and a true one its. */
const STAND_INS: Record<string, string> = { '-': '\u2212', '\u2010': '-' };
const codePointOf = (character: string): number => (STAND_INS[character] ?? character).charCodeAt(0);

type Command = [operator: 'M' | 'L' | 'C' | 'Z', ...coordinates: number[]];

/** In thousandths of the type's size, with y running down. PDF has no quadratic curves, so they become cubic ones. */
function outlineOf(commands: { command: string; args: number[] }[], unitsPerEm: number): Command[] {
  let last = [0, 0];
  return commands.map(({ command, args }) => {
    const towardsControl = (end: number[]): number[] => end.map((value, axis) => (value + 2 * args[axis]) / 3);
    const end = args.slice(-2);
    const points = command === 'quadraticCurveTo' ? [...towardsControl(last), ...towardsControl(end), ...end] : args;
    last = end;
    const operator = ({ moveTo: 'M', lineTo: 'L', closePath: 'Z' } as const)[command] ?? 'C';
    return [operator, ...points.map((value, index) => Math.round(((index % 2 ? -1000 : 1000) * value) / unitsPerEm))];
  });
}

/** Turns `import glyphs from './font.woff2?outlines=labels'` into the widths and outlines of those that it has. */
export function glyphOutlines(): Plugin {
  return {
    name: 'glyph-outlines',
    enforce: 'pre',
    load(id) {
      const wanted = QUERY.exec(id)?.[1];
      if (!wanted) return null;
      const font = openSync(id.replace(QUERY, ''));
      const present = [...CHARACTERS[wanted]].filter((character) => font.hasGlyphForCodePoint(codePointOf(character)));
      const glyphs = present.map((character) => {
        const { advanceWidth, path } = font.glyphForCodePoint(codePointOf(character));
        const width = Math.round((1000 * advanceWidth) / font.unitsPerEm);
        return [character, { width, outline: outlineOf(path.commands, font.unitsPerEm) }];
      });
      // JSON is read several times as fast as the same data written as a script.
      const json = JSON.stringify(Object.fromEntries(glyphs));
      return { code: `export default /* @__PURE__ */ JSON.parse(${JSON.stringify(json)});`, moduleType: 'js' };
    },
  };
}
