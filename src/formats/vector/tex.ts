/** Text as TeX that needs no package. No character of the text may reach TeX as a command. */

const inMath = (formula: string): string => `$${formula}$`;
const paired = (characters: string, texts: readonly string[]): Record<string, string> =>
  Object.fromEntries([...characters].map((character, index) => [character, texts[index]]));
const commands = (names: string): string[] => names.split(' ').map((name) => `\\${name}`);

/** The picture takes TeX's \L for its lines, and keeps the letter Ł under this name. */
export const STROKED_L = 'StrokedL';

const SMALL_GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega phi vartheta epsilon';

const SIGNS: Record<string, string> = {
  ...paired('αβγδεζηθικλμνξπρςστυφχψωϕϑϵ', commands(SMALL_GREEK).map(inMath)),
  ...paired('ΓΔΘΛΞΠΣΥΦΨΩ', commands('Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega').map(inMath)),
  // TeX sets the other Greek letters as the Latin ones that look the same.
  ...paired('ΑΒΕΖΗΙΚΜΝΟΡΤΧο', [...'ABEZHIKMNOPTXo']),
  ...paired('×±·÷µ•', commands('times pm cdot div mu bullet').map(inMath)),
  ...paired('→←∞≤≥≈≠√∑∏∫∂ℓ', commands('to gets infty le ge approx ne surd sum prod int partial ell').map(inMath)),
  ...paired(
    '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ',
    [...'0123456789+-n'].map((raised) => inMath(`^${raised}`)),
  ),
  ...paired(
    '₀₁₂₃₄₅₆₇₈₉₊₋ₙᵢⱼₖ',
    [...'0123456789+-nijk'].map((lowered) => inMath(`_${lowered}`)),
  ),
  ...paired('−°′½¼¾', ['-', '^\\circ', "'", '\\frac12', '\\frac14', '\\frac34'].map(inMath)),
  ...paired(
    'ßæÆœŒøØłŁı§†…¡¿',
    commands(`ss ae AE oe OE o O l ${STROKED_L} i S dag dots textexclamdown textquestiondown`).map(
      (command) => `${command}{}`,
    ),
  ),
  ...paired('’–\u2010\u00a0', ["'", '--', '-', '~']),
  ...paired(
    '‘“”—',
    commands('textquoteleft textquotedblleft textquotedblright textemdash').map((command) => `${command}{}`),
  ),
};

const ACCENTS = paired(
  '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327',
  commands('` \' ^ ~ = u . " r H v c'),
);

function signInTex(sign: string): string {
  if (sign in SIGNS) return SIGNS[sign];
  const [letter, accent] = sign.normalize('NFD');
  if (accent in ACCENTS) return `${ACCENTS[accent]}{${/[ij]/.test(letter) ? `\\${letter}` : letter}}`;
  // The typewriter font has every ASCII character at its own code.
  return `{\\ttfamily\\char${sign.charCodeAt(0)}}`;
}

const NOT_PLAIN = /[^A-Za-z\d ,.()=/?+-]/g;

export const phraseInTex = (text: string): string =>
  text.replace(NOT_PLAIN, signInTex).replace(/(?<![\w-])-(?=\d)/g, '$$-$$');

/** Every text font has these at their ASCII codes. By its code, a sign is safe from the shorthands of babel too. */
const IN_EVERY_FONT = "!#%&'*:;@[]";
/** In a sentence these would look wrong in the typewriter font. */
const TYPED_SIGNS = { ...paired('<>|{}', ['<', '>', '|', '\\{', '\\}'].map(inMath)), $: '\\$' };

function typedSignInTex(sign: string): string {
  if (IN_EVERY_FONT.includes(sign)) return `{\\char${sign.charCodeAt(0)}}`;
  return TYPED_SIGNS[sign as '$'] ?? signInTex(sign);
}

/** The braces keep TeX from joining two hyphens, commas or apostrophes into another sign. */
export const typedInTex = (text: string): string =>
  text.replace(/[^A-Za-z\d .()=/?+]/g, (sign, at: number) => {
    const tex = sign === ',' ? sign : typedSignInTex(sign);
    const couldJoin = /^[\u2010–,’]{2}/.test(text.slice(at, at + 2));
    return couldJoin ? `${tex}{}` : tex;
  });
