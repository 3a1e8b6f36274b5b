/** The words that an author types for a figure. */

import { describe, expect, test } from 'vitest';
import { composeFigure, DEFAULT_FIGURE_OPTIONS } from '../../../../src/formats/figure/compose.ts';
import { drawableText, missingCharacters } from '../../../../src/formats/figure/typedText.ts';
import { vectorRequestOf, writeVectorFile } from '../../../../src/formats/vector/request.ts';
import { typedInTex } from '../../../../src/formats/vector/tex.ts';
import { VIEWS } from '../../../../src/picture/views/registry.ts';
import { range } from '../../../reference/types.ts';
import { textOfPdf } from '../../../support/pdf.ts';
import { styledRunOf } from '../../../support/styledRuns.ts';

const pane = { x: 0, y: 0, width: 500, height: 400 };

function pictureWith(words, options) {
  const live = styledRunOf('size=4');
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

test('missing characters are listed once, and an accent typed apart is not one', () => {
  expect(missingCharacters('e\u0301\tПП 😀 ℤ')).toEqual(['П', '😀', 'ℤ']);
  expect(missingCharacters('As N → ∞, α₁ ≤ √5 is \ufb01xed')).toEqual([]);
});
