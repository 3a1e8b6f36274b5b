import { describe, expect, test } from 'vitest';
import { readQuery } from '../../../../src/config/settings/link.ts';
import { FROM_THE_PAPER } from '../../../../src/config/settings/paperFigures.ts';
import { GALLERY } from '../../../../src/config/settings/presets.ts';
import { modelOf, phaseCountAt } from '../../../../src/config/settings/schema.ts';
import { readSavedFile } from '../../../../src/formats/data/read.ts';
import { composeFigure, DEFAULT_FIGURE_OPTIONS } from '../../../../src/formats/figure/compose.ts';
import { vectorRequestOf } from '../../../../src/formats/vector/request.ts';
import { writeVectorFile } from '../../../../src/formats/vector/write.ts';
import { chainFor } from '../../../../src/math/dynamics/chainRegistry.ts';
import { phasesOf } from '../../../../src/math/dynamics/shuffle/phases.ts';
import { scriptKernel } from '../../../../src/math/engine/kernel.ts';
import { sampleText } from '../../../../src/picture/captions/names.ts';
import { transitionOf } from '../../../../src/picture/dynamics/registry.ts';
import { toHex } from '../../../../src/picture/scene/colour.ts';
import { canWrite, textWidth } from '../../../../src/picture/scene/glyphs.ts';
import { styleOf } from '../../../../src/picture/scene/style.ts';
import { ALL_VIEWS, VIEWS } from '../../../../src/picture/views/registry.ts';
import { motionOf, SMALL_RUNS, stepsOf } from '../../../support/steps.ts';
import { styledRunOf } from '../../../support/styledRuns.ts';

const CM = 72 / 2.54;
const pane = { x: 0, y: 0, width: 500, height: 400 };
const viewportOf = (view, more) => ({ view: VIEWS[view], pane, pixelRatio: 1, ...more });
const phrasesOf = ({ notes }) => notes.filter((note) => note.text).map(({ text }) => text);

function pictureOf(query, viewports, options) {
  const live = styledRunOf(query);
  return {
    ...live,
    ...composeFigure(viewports, live, { ...DEFAULT_FIGURE_OPTIONS, printedWidth: 12 * CM, ...options }, 'light'),
  };
}

const fileIn = (format, picture, link = '') =>
  writeVectorFile(
    structuredClone(vectorRequestOf(picture, format, { title: 'A sample', link, printedWidth: 12 * CM })),
  );

const MODELS = [
  'size=6',
  'model=tower&size=5',
  'model=growth&size=5&time=6',
  'model=growth&update=parallel&size=5&time=6',
];

test.each(MODELS.flatMap((query) => [2, 12, 100].map((width) => [query, width])))(
  'the letters, legends and caption of %s at %d cm lie in the figure, clear of the pictures and of each other',
  (query, width) => {
    const options = { hasLegend: true, hasLetters: true, hasCaption: true, printedWidth: width * CM };
    const { figure } = pictureOf(
      `${query}&overlays=tasep`,
      ALL_VIEWS.map(({ name }) => viewportOf(name)),
      options,
    );
    expect(phrasesOf(figure).filter((text) => text.startsWith('('))).toEqual(
      [...'abcdefghijk'].map((letter) => `(${letter})`),
    );
    expect(phrasesOf(figure)).toContain('TASEP');
    expect(phrasesOf(figure).join()).not.toMatch(/zoom/i);
    const boxes = [
      ...figure.viewports.map((viewport) => viewport.pane),
      ...figure.notes
        .filter(({ text }) => text)
        .map(({ x, y, size, text }) => ({ x, y: y - size / 2, width: textWidth(text, size), height: size })),
    ];
    const isBefore = (one, other) => one.x + one.width <= other.x || one.y + one.height <= other.y;
    for (const [index, box] of boxes.entries()) {
      expect(
        Math.min(box.x, box.y, figure.width - box.x - box.width, figure.height - box.y - box.height),
      ).toBeGreaterThanOrEqual(0);
      expect(boxes.slice(index + 1).filter((other) => !isBefore(box, other) && !isBefore(other, box))).toEqual([]);
    }
  },
);

test('three views 12 cm wide have that width in each format, and labels of 7 points', async () => {
  const picture = pictureOf(
    'size=6',
    ['tiling', 'particles', 'lines'].map((view) => viewportOf(view)),
  );
  const [svg, pdf, tikz] = await Promise.all(['svg', 'pdf', 'tikz'].map((format) => fileIn(format, picture).text()));
  expect(Number(/width="([\d.]+)pt"/.exec(svg)[1])).toBeCloseTo(340.157, 2);
  expect(Number(/MediaBox \[0 0 ([\d.]+)/.exec(pdf)[1])).toBeCloseTo(340.157, 2);
  expect(Number(/useasboundingbox .* rectangle \(([\d.]+)/.exec(tikz)[1])).toBeCloseTo(341.43, 1);
  expect((11 * 12 * CM) / picture.figure.width).toBeCloseTo(7.15, 1);
});

test.each([
  ['size=6', 'particles', { hasAxes: false }, 'aria-label="position"'],
  ['size=6', 'tiling', { outlines: 'off' }, 'stroke="#12151e"'],
  ['size=40', 'tiling', { hasLocator: false }, 'stroke="#1b2030"'],
])('the %s %s loses a part with %j', async (query, view, options, part) => {
  const viewport = viewportOf(view, { camera: view === 'tiling' ? { x: 0, y: 0, span: 9 } : undefined });
  const svgWith = (more) => fileIn('svg', pictureOf(query, [viewport], { area: 'screen', ...more })).text();
  expect([(await svgWith()).includes(part), (await svgWith(options)).includes(part)]).toEqual([true, false]);
});

test('outlines can be asked for on tiles that are too small to get them by themselves', async () => {
  const svgWith = (outlines) => fileIn('svg', pictureOf('size=150', [viewportOf('tiling')], { outlines })).text();
  expect([await svgWith('auto'), await svgWith('on')].map((svg) => svg.includes('stroke="#12151e"'))).toEqual([
    false,
    true,
  ]);
});

test('a PDF and an SVG name no font, and the PDF’s xref table points at its objects', async () => {
  const picture = pictureOf('size=3&seed=s&step=3', [viewportOf('particles')]);
  const pdf = Buffer.from(await fileIn('pdf', picture).arrayBuffer()).toString('latin1');
  const svg = await fileIn('svg', picture).text();
  expect(pdf).not.toContain('/Font');
  expect(svg).not.toMatch(/<text|font/);
  expect(svg).toContain('aria-label="x"');
  const table = pdf.slice(Number(/startxref\n(\d+)/.exec(pdf)[1]));
  expect(table).toMatch(/^xref\n/);
  const heads = [...table.matchAll(/(\d{10}) 00000 n/g)].map(([, offset]) =>
    pdf.slice(Number(offset), Number(offset) + 7),
  );
  expect(heads).toEqual([1, 2, 3, 4, 5].map((number) => `${number} 0 obj`));
});

test('TikZ of a close-up holds no far point, and nothing that a beamer frame would take for its own', async () => {
  const closeUp = viewportOf('lines', { camera: { x: 1091.7, y: -8.2, span: 19 } });
  const picture = pictureOf('size=1500&seed=s&step=1500&overlays=curve', [closeUp], { area: 'screen' });
  const text = await fileIn('tikz', picture).text();
  const numbers = [...text.matchAll(/\\[ML](-?[\d.]+),(-?[\d.]+);/g)].flatMap(([, x, y]) => [x, y].map(Number));
  expect(numbers.length).toBeGreaterThan(100);
  expect(numbers.filter((value) => value < -20 || value > 360)).toEqual([]);
  expect(text).not.toContain('#');
});

describe('a comparison', () => {
  const compared = (seed) => {
    const pinned = styledRunOf(`size=4&a=1e-9&seed=${encodeURIComponent(seed)}`);
    return pictureOf('size=4&a=1e9', [viewportOf('tiling', { pinned }), viewportOf('tiling')]);
  };

  test('has each sample in its own pane', async () => {
    const picture = compared('s');
    const [, left, right] = (await fileIn('svg', picture).text()).split('<g ').slice(1);
    expect(phrasesOf(picture.figure)).toEqual(['a = 1e-9', 'a = 1000000000']);
    const hasRedAndBlue = (part) => ['#d9382f', '#2f5fc9'].map((colour) => part.includes(colour));
    expect([hasRedAndBlue(left), hasRedAndBlue(right)]).toEqual([
      [true, false],
      [false, true],
    ]);
  });

  test('keeps a seed as text, or leaves it out where the font lacks it', async () => {
    const picture = compared('<b>&\\input{x}%#');
    expect(await fileIn('svg', picture).text()).toContain('&#60;b&#62;&#38;');
    expect(await fileIn('tikz', picture).text()).not.toMatch(/\\input\{x|#/);
    expect(phrasesOf(compared('春').figure)).toEqual(['a = 1e-9, one seed', 'a = 1000000000, another seed']);
  });
});

const link = 'https://example.org/?model=aztec&size=4&a=1&q=1&seed=%3C%26&step=3&pinned-a=2&zoom=tiling:1:2:5';
const saved = pictureOf('size=4', [viewportOf('tiling')]);
const svg = await fileIn('svg', saved, link).text();

describe('a vector figure opens again', () => {
  const read = (content) => readSavedFile(new Blob([content]));
  const described = (description) => svg.replace(/<desc>.*<\/desc>/, description);

  test.each([
    ['as SVG', svg],
    ['as PDF', fileIn('pdf', saved, link)],
    ['as TikZ', fileIn('tikz', saved, link)],
    ['in UTF-16', Buffer.from(`\ufeff${svg}`, 'utf16le')],
    [
      'after an editor',
      `<?xml version="1.0"?>\r\n<!-- saved -->\r\n${described(`<desc\n id="d">\n ${link.replaceAll('&', '&amp;')}\n</desc>`)}`,
    ],
    ['with character data', described(`<desc>A figure</desc><svg:desc><![CDATA[${link}]]></svg:desc>`)],
  ])('%s', async (_, content) => {
    expect(await read(content)).toMatchObject({
      settings: { size: 4, seed: '<&' },
      playhead: { step: 3 },
      arrangement: { cameras: { tiling: { x: 1, y: 2, span: 5 } }, pin: { settings: { a: 2 } } },
      warnings: [],
    });
  });

  test.each([
    ['stripped', described(''), 'This SVG carries no Interlace link'],
    ['cut in its link', svg.slice(0, svg.indexOf('step=3') + 6), 'cut short'],
    ['a batch', svg + svg.replace('size=4', 'size=5'), 'several figures'],
    ['edited badly', svg.replace('size=4', 'size=-4'), 'size: "-4" is out of range'],
  ])('unless it is %s', (_, content, reason) => expect(read(content)).rejects.toThrow(reason));
});

describe('what is too fine to print', () => {
  const TOWER = 'model=tower&size=60';
  const printed = async (view, width) => {
    const picture = pictureOf(TOWER, [viewportOf(view)], { hasLegend: true, printedWidth: width && width * CM });
    const bare = { ...picture, figure: { ...picture.figure, notes: [] } };
    return { legend: phrasesOf(picture.figure).join(' '), svg: await fileIn('svg', bare).text() };
  };

  test('black tiles merge, and stay in a figure that is large enough or has no width', async () => {
    const black = `fill="#${toHex(styledRunOf(TOWER).style.tiles.black)}"`;
    const figures = await Promise.all([2, 12, undefined].map((width) => printed('tiling', width)));
    expect(figures.map(({ svg }) => svg.includes(black))).toEqual([false, true, true]);
    expect(figures.slice(0, 2).map(({ legend }) => legend.includes('particle'))).toEqual([false, true]);
  });

  test.each([
    ['lines', /one line in \d+/],
    ['particles', /density/],
  ])('the %s are simplified, and the legend says so', async (view, words) => {
    expect((await printed(view, 2)).legend).toMatch(words);
    expect((await printed(view, 12)).legend).not.toMatch(words);
  });

  test('frozen lines are dashed only where the dashes cannot join into bars', async () => {
    const figures = await Promise.all([5, 20].map((width) => printed('lines', width)));
    expect(figures.map(({ svg }) => svg.includes('dasharray'))).toEqual([false, true]);
  });
});

describe('a caption', () => {
  const captionOf = (query, viewports = [viewportOf('tiling')]) =>
    phrasesOf(pictureOf(query, viewports, { hasCaption: true }).figure)
      .join(' ')
      .replaceAll('\u00a0', ' ');

  test.each([
    ['size=6&a=2&seed=talk', 'An exact sample of the Aztec diamond of size 6, with a = 2 and q = 1. Seed "talk".'],
    [
      'model=growth&size=1&time=3',
      'An exact sample of growth on 1 level at time 3, with sequential update and p = 1/2. Seed "s".',
    ],
    [
      'model=weighted&size=4&b=0.25',
      'An exact sample of the diamond of size 4, with two\u2010periodic weights, b = 0.25 and a = 1. Seed "s".',
    ],
  ])('of %s names the sample', (query, caption) => expect(captionOf(query)).toBe(caption));

  test.each(['种子', 'Erdős', 'x'.repeat(33)])('leaves out the seed %s, which it cannot give whole', (seed) =>
    expect(captionOf(`size=2&seed=${seed}`)).toMatch(/and q = 1\. The seed is in this file’s link\.$/),
  );

  test('keeps every space of a seed', () => expect(captionOf('size=2&seed=a++b')).toContain('Seed "a  b".'));

  function captionAt({ settings, shuffle }, phase) {
    const runState = {
      sample: { field: shuffle.before },
      motion: phase ? motionOf(shuffle, phase) : undefined,
      fitProgress: 0,
    };
    const subject = { settings, runState, style: styleOf(settings, 'light') };
    const { figure } = composeFigure(
      [viewportOf('tiling')],
      subject,
      { ...DEFAULT_FIGURE_OPTIONS, hasCaption: true },
      'light',
    );
    return phrasesOf(figure).join(' ');
  }

  test.each(SMALL_RUNS)('of %s names every phase, and does not call it a sample', (query) => {
    for (const run of stepsOf(query, ['s'])) {
      for (let phase = 1; phase < phasesOf(run.model).length; phase++)
        expect(captionAt(run, phase)).toContain(`Phase ${phase} of step ${run.step + 1} on the way to an exact sample`);
    }
  });

  test.each([
    ['size=5', 'An exact sample of the Aztec diamond of size 2, with a = 1 and q = 1.'],
    ['size=5&q=2', 'Step 2 on the way to an exact sample of the Aztec diamond of size 5, with a = 1 and q = 2.'],
  ])('of an unfinished run of %s is enough to reproduce it', (query, start) =>
    expect(captionAt([...stepsOf(query, ['s'])][2], 0)).toContain(start),
  );

  test('has a line for each side of a comparison', () => {
    const pair = [viewportOf('tiling', { pinned: styledRunOf('size=3&seed=old') }), viewportOf('tiling')];
    expect(captionOf('size=4', pair)).toMatch(/Left: .* size 3, .* Seed "old"\. Right: .* size 4, .* Seed "s"\.$/);
  });

  test('can be written for every preset, and for extreme weights', () => {
    const extremes = ['a=1e-300&q=1e300', 'model=tower&alphas=1e-9:2:1e21', 'model=weighted&disorder=é'];
    for (const query of [
      ...[...GALLERY.flatMap(({ presets }) => presets), ...FROM_THE_PAPER].map((preset) => preset.query),
      ...extremes,
    ]) {
      const { settings } = readQuery(query, 's');
      for (const step of [0, 1, settings.size]) expect(canWrite(sampleText(settings, step)), query).toBe(true);
    }
  });

  test('reaches TeX as text', async () => {
    const picture = pictureOf('model=weighted&size=2&seed=a%25b', [viewportOf('tiling')], { hasCaption: true });
    const tex = await (await fileIn('tikz', picture)).text();
    expect(tex).toContain('two-periodic');
    expect(tex).toContain('a{\\ttfamily\\char37}b');
  });
});

test.each(['size=4', 'model=tower&size=3', 'model=growth&size=3&time=4', 'size=4&a=1e9', 'size=4&a=1e-9'])(
  'in slow motion the legends of %s name the marks of each phase, and can be written',
  (query) => {
    const { settings, style } = styledRunOf(`${query}&coins=3:1:-1:H,3:1:0:H,3:1:1:H`);
    const model = modelOf(settings);
    const [before, after] = [2, 3].map((step) =>
      chainFor(model, 's', scriptKernel(), settings.coins).runTo(step).snapshot(),
    );
    const labels = Array.from({ length: phaseCountAt(settings, 0) }, (_, index) => {
      const runState = {
        sample: { field: before },
        fitProgress: 1,
        motion: transitionOf(before, after, settings).motionAt(index + 1, 1),
      };
      const options = { ...DEFAULT_FIGURE_OPTIONS, hasLegend: true };
      const picture = composeFigure(
        settings.views.map((name) => viewportOf(name)),
        { settings, style, runState },
        options,
        'light',
      );
      expect(fileIn('svg', { settings, ...picture }).size).toBeGreaterThan(1000);
      return phrasesOf(picture.figure);
    });
    expect(labels.flat()).toEqual(expect.arrayContaining(['free', 'pushed', 'tails', 'chosen']));
  },
);

test('the legend and the caption of the loops say that short ones are left out', () => {
  const options = { hasLegend: true, hasCaption: true };
  const words = phrasesOf(pictureOf('size=20&views=loops&loops=10', [viewportOf('loops')], options).figure).join(' ');
  expect(words).toContain('loops from 10 tiles');
  expect(words).toContain('an independent second one; loops of fewer than 10 tiles are left out.');
});
