/** Finds the formulas in a sentence: the parts that a translator must leave alone, and TeX between $ signs. */

const PATTERNS = [
  // What the user typed, and the setting that it was typed for.
  /^[a-z-]+(?=: )|"(?:[^"\\]|\\.)*"/,
  // File names, and a frame's attributes.
  /\S+\.(?:json|png|svg|pdf|tex|csv|mp4|webm|zip)\b|allow-[a-z-]+|allow="[^"]*"/,
  // Equations, such as a = 0.5, α = (1, 2) and x²₁ = −2.
  /(?<!\p{L})[abqpxyzαβ][⁰¹²³⁴-⁹˙₀-₉]* = (?:\([^)]*\)|[−-]?[\d./]*\d(?:e-?\d+)?(?: × 10[⁻⁰¹²³⁴-⁹^−\d]+)?)/u,
  // The names of particles.
  /(?<![\p{L}’])[xyz][⁰¹²³⁴-⁹˙₀-₉]*(?!\p{L})/u,
];
const FORMULA = new RegExp(`(${PATTERNS.map(({ source }) => source).join('|')})`, 'u');

/** Returns alternating words and formulas, starting with words. */
export const splitAtFormulas = (sentence: string): string[] => sentence.split(FORMULA);

/** An escaped $, or TeX between single or double $ signs. As in pandoc, a $ before a digit closes nothing. */
const DOLLARS = /\\\$|\$\$((?:\\.|[^\\$])+)\$\$|\$((?:\\.|[^\\$])+)\$(?!\d)/gs;

/** Returns alternating text and TeX, starting with text. */
export function splitAtDollars(text: string): string[] {
  const parts = [''];
  let end = 0;
  for (const match of text.matchAll(DOLLARS)) {
    const tex = match[1] ?? match[2];
    parts[parts.length - 1] += text.slice(end, match.index) + (tex === undefined ? '$' : '');
    if (tex !== undefined) parts.push(tex, '');
    end = match.index + match[0].length;
  }
  parts[parts.length - 1] += text.slice(end);
  return parts;
}
