/** Checks the lecture's structure, and each slide's claims against the references and the samples. */
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { writeQuery } from '../../../../src/config/settings/link.ts';
import { modelOf } from '../../../../src/config/settings/schema.ts';
import { LECTURE } from '../../../../src/config/talks/lecture.ts';
import { neighbouringPlace, preparedRun, readSlideLink } from '../../../../src/config/talks/places.ts';
import { checkPictures } from '../../../../src/config/talks/validation.ts';
import { phasesOf } from '../../../../src/math/dynamics/shuffle/phases.ts';
import { sample } from '../../../../src/package/library/index.ts';
import { aztecTilings } from '../../../reference/aztec.ts';
import { patternsUnder } from '../../../reference/patterns.ts';
import { towerTilings } from '../../../reference/tower.ts';
import { range } from '../../../reference/types.ts';
import { chartOf } from '../../../support/charts.ts';
import { recordsOf, sampleOf } from '../../../support/models.ts';
import { stepsOf } from '../../../support/steps.ts';

const ONE = new Fraction(1);
const SLIDES = LECTURE.slides;
const readLectureLink = (link) => readSlideLink(LECTURE, link);
const PARTS = SLIDES.flatMap(({ parts, controls }, slide) =>
  parts.map((part, index) => ({ controls, ...part, talk: LECTURE, slide: slide + 1, part: index + 1 })),
);

/** The one part whose text contains `words`, with its picture. */
function saying(words) {
  const found = PARTS.filter(({ text }) => text.includes(words));
  expect(found, words).toHaveLength(1);
  const { settings, playhead } = preparedRun(found[0]);
  const model = modelOf(settings);
  const query = writeQuery(settings, { ...playhead, phase: 0 });
  return {
    settings,
    model,
    query,
    numbers: found[0].text.match(/\d(?:[\d,]*\d)?/g)?.map((digits) => Number(digits.replaceAll(',', ''))),
    state: sampleOf(model, settings.seed, playhead.step),
    phase: playhead.phase > 0 && phasesOf(model)[playhead.phase - 1],
    /** The step that is in slow motion, with its moves by the reference rule. */
    step: () => [...stepsOf(writeQuery(settings), [settings.seed])][playhead.step],
  };
}

describe('the structure', () => {
  test('15 to 20 slides take fewer than 100 presses, forwards and back through the same places', () => {
    expect(SLIDES.length).toBeGreaterThanOrEqual(15);
    expect(SLIDES.length).toBeLessThanOrEqual(20);
    expect(PARTS.length).toBeLessThan(100);
    const places = PARTS.map(({ slide, part }) => ({ talk: LECTURE, slide, part }));
    expect(places.map((place) => neighbouringPlace(place, 1))).toEqual([...places.slice(1), undefined]);
    expect(places.map((place) => neighbouringPlace(place, -1))).toEqual([undefined, ...places.slice(0, -1)]);
  });

  test.each(PARTS)('slide $slide, part $part is two short sentences at most, over a valid link', (part) => {
    expect(part.text).toMatch(/^[^.?]+[.?](?: [^.?]+[.?])?$/);
    expect(part.text.length).toBeLessThanOrEqual(88);
    const reading = readLectureLink(`?lesson=${part.slide}&part=${part.part}`);
    expect([reading.placeProblems, reading.problems, reading.warnings]).toEqual([[], [], []]);
    const { settings, playhead } = preparedRun(part);
    // Without a seed of its own, a slide would get another on each reading.
    expect(reading.settings).toEqual(settings);
    expect(reading.playhead).toEqual(playhead);
  });

  test('the lecture passes the checks of any talk', () => {
    expect(() => checkPictures(LECTURE)).not.toThrow();
  });

  test('no sentence names a colour, or a number beside a slider or the coins', () => {
    for (const { text, controls } of PARTS) {
      expect(text).not.toMatch(/\b(?:red|blue|yellow|green|black|purple|violet|orange|grey|pale)\b/i);
      if (!['seed', 'time', 'exits'].includes(controls[0])) expect(text).not.toMatch(/\d/);
    }
  });
});

describe('links', () => {
  test.each([
    ['lesson=0', `lesson: "0" is out of range. Allowed: a slide from 1 to ${SLIDES.length}.`, [1, 1]],
    ['lesson=99&part=2', `lesson: "99" is out of range. Allowed: a slide from 1 to ${SLIDES.length}.`, [1, 1]],
    ['lesson=two', 'Allowed: a slide from 1 to', [1, 1]],
    ['lesson=3&part=9', 'part: "9" is out of range. Allowed: a part of slide 3, from 1 to 3.', [3, 1]],
  ])('%s gets a message', (link, message, [slide, part]) => {
    expect(readLectureLink(`?${link}`)).toMatchObject({
      place: { slide, part },
      placeProblems: [expect.stringContaining(message)],
    });
  });

  test('a setting replaces that of the slide, and a link with a model stands alone', () => {
    const { settings } = preparedRun({ talk: LECTURE, slide: 3, part: 3 });
    expect(readLectureLink('?Lesson=3&part=3&a=2&SEED=mine').settings).toEqual({ ...settings, a: 2, seed: 'mine' });
    expect(settings.overlays).toEqual(['curve']);
    expect(readLectureLink('?lesson=3&part=3&model=aztec&size=9&seed=s').settings.overlays).toEqual([]);
  });
});

describe('what the slides say', () => {
  test('the diamond of size 2 has 8 tilings, each with the chance 1/8', () => {
    const { numbers, settings } = saying('has just');
    const { length } = aztecTilings(settings.size, ONE, ONE);
    expect(numbers).toEqual([settings.size, length, 1, length]);
  });

  test('the corners are frozen, and the circle is their border', () => {
    const { state, settings } = saying('the arctic circle');
    const cornerKind = (x, y) => (Math.abs(x) > Math.abs(y) ? (x > 0 ? 'E' : 'W') : y > 0 ? 'N' : 'S');
    const strayRadii = recordsOf(state)
      .filter(([kind, x, y]) => kind !== cornerKind(x, y))
      .map(([, x, y]) => Math.hypot(x, y) / (settings.size / Math.SQRT2));
    expect(Math.abs(Math.max(...strayRadii) - 1)).toBeLessThan(0.06);
  });

  test.each([
    ['run into each other', 'mark'],
    ['Take any such dominoes away', 'clear'],
    ['Slide all the others', 'slide'],
    ['Each hole gets a coin', 'holes'],
    ['Heads lays two vertical', 'coins'],
    ['hollow copy y in the row above', 'slide'],
    ['may block or push', 'holes'],
    ['a pushed x must jump', 'coins'],
    ['all levels can move at once', 'coins'],
    ['lowest particle moves first', 'coins', 0],
    ['Level 2 looks', 'holes', 1],
    ['Level 2 moves', 'coins', 1],
    ['Level 3 looks', 'coins', 2],
    ['each hexagon and square', 'holes', 0],
    ['each hexagon tosses', 'coins', 0],
    ['each square that is left', 'holes', 1],
  ])('"%s" is said in the phase %s', (words, name, substep = 0) => {
    expect(saying(words).phase).toEqual({ name, substep });
  });

  test('the slides in slow motion show all that they speak of', () => {
    const collision = saying('run into each other');

    const { moves } = collision.step();
    const { size } = collision.settings;
    // Each collision leaves one extra hole.
    expect(moves.flat().filter((move) => move === 'jumps' || move === 'stays').length).toBeGreaterThan(size);

    for (const words of ['Heads lays two vertical', 'Any coin that nobody called'])
      expect(saying(words).step().moves.flat()).toEqual(expect.arrayContaining(['jumps', 'stays']));
    for (const words of ['may block or push', 'all levels can move at once'])
      expect(new Set(saying(words).step().moves.flat())).toEqual(new Set(['jumps', 'stays', 'pushed', 'blocked']));
    expect(saying('lowest particle moves first').step().moves[0]).toEqual(['jumps']);
  });

  test('each way of calling the coins gives a different tiling', () => {
    const { settings, step } = saying('Your turn');
    const { old, moves } = step();
    const places = moves.flatMap((row, level) =>
      row.flatMap((move, k) => (move === 'jumps' || move === 'stays' ? `3:${level + 1}:${old[level][k]}` : [])),
    );
    const tilings = range(0, 2 ** places.length - 1).map((bits) => {
      const coins = places.map((place, index) => `${place}:${(bits >> index) & 1 ? 'H' : 'T'}`).join();
      return JSON.stringify(sample({ size: settings.size, seed: settings.seed, coins }).tiles);
    });
    expect([places.length, new Set(tilings).size]).toEqual([4, 16]);
  });

  test('the bars count the runs that are said, and are level in the end', () => {
    const [few, many] = ['The bars count', 'the bars are level'].map(saying);
    const { size, count } = few.settings;
    expect(few.numbers).toEqual([size, aztecTilings(size, ONE, ONE).length, count]);
    expect(many.numbers).toEqual([many.settings.count]);
    const { bars } = chartOf(many.query).law;
    for (const bar of bars) expect(Math.abs((bar.count * bars.length) / many.settings.count - 1)).toBeLessThan(0.1);
  });

  test('the particles of the top level stay or jump by one, and never meet', () => {
    const { model, settings } = saying('No two ever meet');
    const rows = range(0, model.steps).map((step) => sampleOf(model, settings.seed, step).levels().at(-1));
    expect(new Set(rows.slice(1).flatMap((row, step) => row.map((x, k) => x - rows[step][k])))).toEqual(
      new Set([0, 1]),
    );
    for (const row of rows) expect(new Set(row).size).toBe(settings.size);
  });

  test('the small hexagon has as many tilings as is said', () => {
    const { numbers, state } = saying('the hexagon’s');
    expect(numbers).toEqual([patternsUnder(state.levels().at(-1)).length]);
  });

  test('the square starts from the same level for every p', () => {
    const { settings } = saying('for any jump chance');
    const coins = writeQuery(settings).match(/coins=([^&]+)/)[1];
    for (const p of [0.01, 0.5, 0.99])
      expect([...sample({ model: 'growth', size: 2, time: 2, p, coins, seed: settings.seed }).levels[1]]).toEqual([
        -2, 1,
      ]);
  });

  test('parallel update is the diamond’s shuffle', () => {
    const { settings, model } = saying('exactly the diamond’s shuffle');
    const diamond = sample({ size: model.steps, seed: settings.seed }).levels;
    expect(sampleOf(model, settings.seed).levels()).toEqual(diamond.slice(0, settings.size).map((row) => [...row]));
  });

  test('a car moves only to an empty site', () => {
    const { model, settings } = saying('A car moves');
    const roads = range(0, model.steps).map((step) =>
      sampleOf(model, settings.seed, step)
        .levels()
        .map(([x]) => x),
    );
    const reached = roads
      .slice(1)
      .flatMap((road, step) => road.filter((x, car) => x !== roads[step][car]).map((x) => roads[step].includes(x)));
    expect(new Set(reached)).toEqual(new Set([false]));
  });

  test('a small a flattens the random region', () => {
    const tiles = recordsOf(saying('flattens the circle').state);
    const reach = (kinds, axis) =>
      Math.max(...tiles.filter(([kind]) => kinds.includes(kind)).map((tile) => Math.abs(tile[axis])));
    expect(reach('WE', 2)).toBeLessThan(0.6 * reach('NS', 1));
  });

  test('all tilings of the slide’s Tower weigh the same', () => {
    const { settings } = saying('again every tiling is equally likely');
    const [alpha, tilde, beta] = [settings.alpha, settings['alpha-tilde'], settings.beta].map(
      (value) => new Fraction(value),
    );
    expect(new Set(towerTilings(2, [alpha, tilde], beta).map(({ weight }) => weight.toFraction()))).toEqual(
      new Set(['1']),
    );
  });

  test('the fjord’s α is far below the Tower’s other weight', () => {
    const { settings } = saying('far below');
    expect(settings['alpha-tilde'] / settings.alpha).toBe(25);
  });

  test('the fjord is a wide gap between particles, which equal weights do not leave', () => {
    const widestGap = (words) => {
      const row = saying(words).state.levels()[15];
      return Math.max(...row.slice(1).map((x, k) => x - row[k]));
    };
    expect(widestGap('a tongue')).toBeGreaterThan(3 * widestGap('A large Tower freezes'));
  });

  test('from part to part, no weight changes but that of the slide’s control', () => {
    for (const [index, part] of PARTS.entries()) {
      if (part.part === 1) continue;
      const [before, after] = [PARTS[index - 1], part].map((place) => preparedRun(place).settings);
      const changed = ['a', 'q', 'p', 'alpha', 'alpha-tilde', 'beta'].filter((name) => before[name] !== after[name]);
      expect(
        changed.filter((name) => !part.controls.includes(name)),
        part.text,
      ).toEqual([]);
    }
  });

  test.each([
    ['Tracy–Widom', 'Tracy–Widom GUE'],
    ['touches a side', 'GUE minors'],
  ])('the chart under "%s" has the curve of %s', (words, lawName) => {
    expect(chartOf(saying(words).query.replace(/count=\d+/, 'count=5')).lawName).toBe(lawName);
  });
});

test.each([
  ['lesson=18&alphas=1:2:3', { alphas: [1, 2, 3] }, { step: 60, phase: 0 }],
  ['lesson=16&size=50', { size: 50 }, { step: 50, phase: 0 }],
  ['lesson=16&size=300', { size: 300 }, { step: 300, phase: 0 }],
  ['lesson=16&size=300&step=7', { size: 300 }, { step: 7, phase: 0 }],
  ['lesson=4&part=3&size=9', { size: 9 }, { step: 3, phase: 2 }],
  ['lesson=4&part=3&size=3', { size: 3 }, { step: 3, phase: 0 }],
])('%s is not blamed for the slide’s own settings', (link, settings, playhead) => {
  expect(readLectureLink(`?${link}`)).toMatchObject({ problems: [], warnings: [], settings, playhead });
});

test('the same small a is the same', () => {
  expect(saying('The same small a').settings.a).toBe(saying('A small a').settings.a);
});
