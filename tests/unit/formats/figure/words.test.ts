/** The title, labels and caption that a user types for a figure. */

import { describe, expect, test } from 'vitest';
import { composeFigure, DEFAULT_FIGURE_OPTIONS } from '../../../../src/formats/figure/compose.ts';
import { drawableText, missingCharacters } from '../../../../src/formats/figure/typedText.ts';
import { vectorRequestOf } from '../../../../src/formats/vector/request.ts';
import { typedInTex } from '../../../../src/formats/vector/tex.ts';
import { writeVectorFile } from '../../../../src/formats/vector/write.ts';
import { glyphOf, outlineBox } from '../../../../src/picture/scene/glyphs.ts';
import { VIEWS } from '../../../../src/picture/views/registry.ts';
import { range } from '../../../reference/types.ts';
import { renderedPdf, textOfPdf } from '../../../support/pdf.ts';
import { FILES, sourceOf } from '../../../support/sourceFiles.ts';
import { styledRunOf } from '../../../support/styledRuns.ts';

const pane = { x: 0, y: 0, width: 500, height: 400 };

function pictureWith(words, options, live = styledRunOf('size=4')) {
  const viewports = [styledRunOf('size=4&a=2'), undefined].map((pinned) => ({
    view: VIEWS.tiling,
    pane,
    pixelRatio: 1,
    pinned,
  }));
  const all = { ...DEFAULT_FIGURE_OPTIONS, hasCaption: true, words, ...options };
  return { ...live, ...composeFigure(viewports, live, all, 'light') };
}

const phrasesOf = ({ figure }) => figure.notes.toSorted((one, other) => one.y - other.y).map(({ text }) => text);

const fileIn = (format, picture) =>
  writeVectorFile(structuredClone(vectorRequestOf(picture, format, { title: 'A sample', link: '' })));

test('typed words replace the offered ones, and empty ones leave no gap', () => {
  const { labels } = pictureWith({}).offeredWords;
  const [pinned, live] = labels.map((label) => label.pane);
  const typed = pictureWith(
    { title: 'Two', labels: { [pinned]: 'Biased' }, caption: 'One\nTwo' },
    { hasLetters: true },
  );
  expect(phrasesOf(typed)).toEqual(['Two', '(a) Biased', '(b) a = 1', 'One', 'Two']);
  const { figure } = pictureWith({ title: ' ', labels: { [pinned]: '', [live]: '' }, caption: '' });
  expect([figure.notes, figure.height]).toEqual([[], figure.viewports[0].pane.height]);
});

describe('typed words stay text', () => {
  const TITLE = 'Gamma hill, Erdős’s 2-periodic γ <b>&amp; (50%) \\input{x} $_#';
  const picture = pictureWith({ title: TITLE, caption: '' });

  test('in SVG', async () => {
    const [, content] = /<text[^>]*>([^<]*)<\/text>/.exec(await fileIn('svg', picture).text());
    expect(content.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))).toBe(TITLE);
  });

  test('in PDF, also with more characters than one font holds', async () => {
    const textOf = async (own) => textOfPdf(new Uint8Array(await fileIn('pdf', own).arrayBuffer()));
    expect(await textOf(picture)).toBe(TITLE);
    const letters = range(0xc0, 0x17e)
      .map((code) => String.fromCharCode(code))
      .filter((letter) => missingCharacters(letter).length === 0);
    expect(letters.length).toBeGreaterThan(120);
    expect(await textOf(pictureWith({ caption: letters.join('') }))).toBe(letters.join(''));
  });

  test('in TikZ, where nothing becomes a command', async () => {
    const tikz = await fileIn('tikz', picture).text();
    expect(tikz).toContain("Erd\\H{o}s's 2-periodic $\\gamma$ $<$b$>$");
    expect(tikz).toContain('{\\char38}amp{\\char59} (50{\\char37})');
    expect(tikz).not.toMatch(/\\input\{x|#/);
  });
});

test('TeX can set every character that the font has, with no command that the picture redefines', async () => {
  const known = range(0x20, 0x2300)
    .map((code) => String.fromCharCode(code))
    .filter((character) => missingCharacters(character).length === 0);
  const beyondAscii = /[^ -~]|\\char(12[7-9]|1[3-9]\d|[2-9]\d\d|\d{4})/;
  expect(known.filter((character) => beyondAscii.test(typedInTex(drawableText(character))))).toEqual([]);
  const redefined = (await fileIn('tikz', pictureWith({})).text()).match(/(?<=\\def)\\[A-Za-z]+/g);
  const used = typedInTex(drawableText(known.join(''))).match(/\\[A-Za-z]+/g);
  expect(redefined).toContain('\\L');
  expect(used.filter((command) => redefined.includes(command))).toEqual([]);
  expect(typedInTex(drawableText('1--2'))).toBe('1-{}-2');
});

test('missing characters are listed once, and a combining accent is not one', () => {
  expect(missingCharacters('e\u0301\tПП 😀 ∮')).toEqual(['П', '😀', '∮']);
  expect(missingCharacters('As N → ∞, α₁ ≤ √5 is \ufb01xed')).toEqual([]);
});

describe('signs and accents that Inter lacks', () => {
  const TITLE = 'α̃ ∈ ℝ, x ≺ y, ℤ ℕ ℚ ℂ 𝔼, ą Ș ễ x̄ ⊄';
  const picture = pictureWith({ title: TITLE, caption: '' });

  test('are accepted, except an accent with no base letter, or a stack of accents', () => {
    expect(missingCharacters(TITLE)).toEqual([]);
    expect(missingCharacters('\u0303 \u0303x\u0303\u0302\u0301')).toEqual(['\u0303', ' \u0303', 'x\u0303\u0302\u0301']);
  });

  test.each(['α', 'β', 'Q'])('a tilde stands over the middle of %s, and takes no room', (letter) => {
    const [plain, accented] = [letter, `${letter}\u0303`].map((text) => glyphOf(drawableText(text)));
    const tilde = outlineBox(accented.outline.slice(plain.outline.length));
    expect(accented.width).toBe(plain.width);
    expect(outlineBox(plain.outline).top - tilde.bottom).toBeGreaterThan(30);
    expect(Math.abs(tilde.left + tilde.right - plain.width)).toBeLessThan(3);
  });

  test('are found in the PDF, whose font is embedded and is not of Type 3', async () => {
    const bytes = new Uint8Array(await fileIn('pdf', picture).arrayBuffer());
    expect(await textOfPdf(bytes)).toBe(TITLE);
    const subtypes = Buffer.from(bytes)
      .toString('latin1')
      .match(/(?<=\/Subtype \/)\w+/g);
    expect(subtypes).toEqual(['Type1C', 'Type1']);
  });

  test('look the same in the PDF’s font as in outlines', async () => {
    const notes = picture.figure.notes.map((note) => ({ ...note, isTyped: false }));
    const outlined = { ...picture, figure: { ...picture.figure, notes } };
    const [width, height] = [2 * picture.figure.width, 2 * picture.figure.height];
    const [one, other] = await Promise.all(
      [picture, outlined].map(async (own) => {
        const bytes = new Uint8Array(await fileIn('pdf', own).arrayBuffer());
        const title = (await renderedPdf(bytes, { width, height })).data.subarray(0, 4 * width * 56);
        return Array.from(title, (value) => 255 - value);
      }),
    );
    const total = (values) => values.reduce((sum, value) => sum + value, 0);
    expect(total(one.map((value, at) => Math.abs(value - other[at]))) / total(other)).toBeLessThan(0.3);
  });

  test('are outlined in SVG, where the reader’s fonts may lack them', async () => {
    expect(await fileIn('svg', picture).text()).toContain(`<path aria-label="${TITLE}"`);
    expect(await fileIn('svg', pictureWith({ title: 'ą Ș' })).text()).toContain('>ą Ș</text>');
  });

  test('are TeX’s own where it has them without a package, and else outlines', () => {
    const inTex = (text) => typedInTex(drawableText(text));
    expect(inTex('α̃ ∈ ≺ Ș x̄ ⊄')).toBe('$\\tilde{\\alpha}$ $\\in$ $\\prec$ \\textcommabelow{S} \\={x} $\\not \\subset$');
    expect(inTex('ℤ')).toMatch(/^\\ifdefined\\mathbb\$\\mathbb\{Z\}\$\\else\\hbox .*pgfpathqlineto.*\\fi\{\}$/);
    expect(inTex('ą')).toMatch(/^a\\llap\{\\hbox .*pgfpathqcurveto/);
  });
});

test('every sign in the page’s words about a sample can be typed into a figure', () => {
  const wordFiles = FILES.filter((file) =>
    /^(picture|config\/(models|talks))\/|\/(presets|digits|chances)\.ts$/.test(file),
  );
  const signs = wordFiles.map(sourceOf).join(' ');
  expect(signs).toContain('ᵏ');
  expect(missingCharacters(signs)).toEqual([]);
});

test('TeX is told to keep each line of words within the figure', async () => {
  const caption =
    'Parameters: N = 12, q = 1, t = 12; (a) a = 1/2, p = 1/5, α = 1/4; (b) a = 2, p = 4/5, α = 4, β = 1, M = 100.';
  for (const words of [{ caption }, {}]) {
    const picture = pictureWith(words, { printedWidth: 340 });
    const tikz = await fileIn('tikz', picture).text();
    const width = Number(/useasboundingbox .* rectangle \(([\d.]+),/.exec(tikz)[1]);
    const nodes = [
      ...tikz.matchAll(/anchor=base( west)?,.*scale=([\d.]+)\] at \(([\d.]+),.*?\\width\\string>([\d.]+)pt/g),
    ];
    expect(nodes).toHaveLength(picture.figure.notes.length);
    for (const [, isWest, scale, x, room] of nodes) {
      const left = x - (isWest ? 0 : (scale * room) / 2);
      expect([left >= 0, left + scale * room <= width]).toEqual([true, true]);
    }
  }
});

test('an SVG has what ImageMagick needs: a fill and a stroke on each element, and a transform for each pane', async () => {
  const svg = await fileIn('svg', pictureWith({ title: 'A' }, {}, styledRunOf('size=4&overlays=curve'))).text();
  const elements = svg.match(/<(path|text) [^>]*>/g);
  expect(elements.filter((element) => element.includes('fill="none"'))).not.toEqual([]);
  expect(elements.filter((element) => !/ fill=".* stroke="/.test(element))).toEqual([]);
  expect(svg).toMatch(/<g transform="translate\([1-9]\d* [1-9]\d*\)"><svg width=/);
  expect(svg).not.toMatch(/<svg[^>]* [xy]=/);
});
