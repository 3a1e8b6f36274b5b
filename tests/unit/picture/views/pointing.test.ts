/** Pointing, numbering and notes in mid-step, across the three views, against the reference rule. */

import { describe, expect, test } from 'vitest';
import { MergingPen } from '../../../../src/formats/vector/drawing.ts';
import { phasesOf, substepOf } from '../../../../src/math/dynamics/shuffle/phases.ts';
import { describeTarget } from '../../../../src/picture/dynamics/describeTarget.ts';
import { transitionOf } from '../../../../src/picture/dynamics/registry.ts';
import { apply } from '../../../../src/picture/scene/affine.ts';
import { styleOf } from '../../../../src/picture/scene/style.ts';
import { buildScene } from '../../../../src/picture/views/lattice/scene.ts';
import { linesPicture } from '../../../../src/picture/views/lines/picture.ts';
import { particlesPicture } from '../../../../src/picture/views/particles/picture.ts';
import { tilingPicture } from '../../../../src/picture/views/tiling/picture.ts';
import { recordsOf } from '../../../support/models.ts';
import { motionOf, SMALL_RUNS, stepsOf } from '../../../support/steps.ts';

const PICTURES = [tilingPicture, particlesPicture, linesPicture];
const VIEWPORT = { pane: { x: 0, y: 0, width: 1000, height: 1000 }, pixelRatio: 1 };

function prepared({ settings, shuffle }, phase) {
  const motion = phase > 0 ? motionOf(shuffle, phase) : undefined;
  const runState = { sample: { field: shuffle.before }, motion, fitProgress: motion?.fitProgress ?? 0 };
  const scenes = PICTURES.map((picture) => buildScene(picture, VIEWPORT, runState, styleOf(settings, 'light')));
  const noteOn = (target) =>
    describeTarget(runState, target, transitionOf(shuffle.before, shuffle.after, { coins: [] }), true)
      .join('\n')
      .replaceAll('−', '-');
  return { scenes, noteOn };
}

function drawn(index, scene) {
  const pen = new MergingPen();
  PICTURES[index].draw(pen, scene);
  return pen;
}

/** The particles of a substep, as the reference rule has them. `k` counts from the left, from 0. */
function particlesOf({ model, shuffle, old, levels, moves }, substep) {
  const all = moves.flatMap((fates, index) =>
    fates.map((fate, k) => ({
      particle: { boundary: shuffle.after.layout.columnOfLevel(index + 1) + 1, line: index - k },
      level: index + 1,
      from: old[index][k],
      to: levels[index][k],
      fate,
      k,
    })),
  );
  return all.filter(({ level }) => substepOf(model, level) === substep);
}

const isFree = ({ fate }) => fate === 'jumps' || fate === 'stays';
const lowered = (number) => [...String(number)].map((digit) => '₀₁₂₃₄₅₆₇₈₉'[digit]).join('');

describe.each(SMALL_RUNS)('%s', (query) => {
  const runs = [...stepsOf(query, ['a', 'b'])];
  const phasesNamed = (wanted) =>
    runs.flatMap((run) =>
      phasesOf(run.model).flatMap(({ name, substep }, index) =>
        name === wanted ? [{ run, ...prepared(run, index + 1), particles: particlesOf(run, substep) }] : [],
      ),
    );

  test('a hole, its particle and its corner are one target, with one number', () => {
    let numbered = 0;
    for (const { run, scenes, particles } of phasesNamed('holes')) {
      const labels = scenes.map((scene, index) => drawn(index, scene).labels);
      const numbers = particles.filter(isFree).map(({ particle, from }) => {
        const inHole = run.model.dynamics === 'shuffling' ? 0.5 : 0;
        const texts = scenes.map((scene, index) => {
          const height = index === 0 ? from + inHole : from;
          // A little off the hole's middle, which is a vertex.
          expect(PICTURES[index].pick(scene, particle.boundary + 0.02, height + 0.03).particle).toEqual(particle);
          const [x, y] = scene.projection.point(particle.boundary, height);
          return labels[index].find((label) => Math.hypot(label.x - x, label.baseline - 0.35 * label.size - y) < 1)
            ?.text;
        });
        expect(texts).toEqual([texts[0], texts[0], texts[0]]);
        return texts[0];
      });
      const given = numbers.filter(Boolean);
      expect(new Set(given).size).toBe(given.length);
      numbered += given.length;
    }
    expect(numbered).toBeGreaterThan(20);
  });

  test('a note names the neighbour that blocks or pushes, and does not give the coin away', () => {
    for (const { noteOn, particles } of phasesNamed('holes')) {
      for (const { particle, from, fate, k } of particles) {
        const neighbour = `${lowered(fate === 'pushed' ? k : k + 1)} = ${from + 1}`;
        const story = isFree({ fate })
          ? `is free: it jumps to ${from + 1} with chance 1/2`
          : `is ${fate} by [xyz][^ ₀-₉]+${neighbour}`;
        expect(noteOn({ particle })).toMatch(new RegExp(`^[xy][^ ₀-₉]+${lowered(k + 1)} = ${from} ${story}$`, 'm'));
      }
    }
  });

  test('each coin shows its side in every pane, and the note says where its particle came from', () => {
    for (const { scenes, noteOn, particles } of phasesNamed('coins')) {
      const sides = particles.filter(isFree).map(({ fate }) => (fate === 'jumps' ? 'H' : 'T'));
      for (const [index, scene] of scenes.entries()) {
        const letters = drawn(index, scene).labels.map(({ text }) => text);
        expect(letters.filter((text) => /^[HT]$/.test(text)).sort()).toEqual(sides.sort());
      }
      for (const { particle, from, to, fate } of particles) {
        expect(particlesPicture.pick(scenes[1], particle.boundary, to).particle).toEqual(particle);
        const story = {
          jumps: `jumped from ${from} on heads`,
          stays: 'stayed on tails',
          pushed: `was pushed from ${from} by`,
          blocked: 'was blocked by',
        };
        expect(noteOn({ particle })).toContain(`= ${to} ${story[fate]}`);
      }
    }
  });

  test('in every phase, whatever is pointed at has a note, and its particle is ringed in the other panes', () => {
    const run = runs[2];
    for (let phase = 0; phase < phasesOf(run.model).length; phase++) {
      const { scenes, noteOn } = prepared(run, phase);
      for (const [index, scene] of scenes.entries()) {
        const targets = new Map();
        for (let at = 0; at < 900; at++) {
          const place = apply(scene.projection.inverse, 7 + 33 * (at % 30), 11 + 33 * Math.floor(at / 30));
          const target = PICTURES[index].pick(scene, ...place);
          if (target) targets.set(JSON.stringify(target), target);
        }
        expect(targets.size).toBeGreaterThan(3);
        for (const target of targets.values()) expect(noteOn(target)).toMatch(/^(?![\s\S]*(?:undefined|NaN))./);
        const target = [...targets.values()].find(({ particle }) => particle);
        for (const other of [1, 2]) {
          const strokes = drawn(other, { ...scenes[other], target }).shapes.map(({ stroke }) => stroke?.colour);
          expect(strokes).toContainEqual(scene.style.pointed);
        }
      }
    }
  });
});

test('the note of the paper’s example', () => {
  const run = [...stepsOf('size=4', ['8mhbqptb'])][3];
  const particle = { boundary: 3, line: 1 };
  expect(prepared(run, 4).noteOn({ particle })).toContain('x²₁ = -2 is blocked by y²₁ = -1');
  expect(prepared(run, 0).noteOn({ particle })).toContain('x²₁ = -2 is blocked by the copy of x¹₁ = -1');
});

test('the picture keeps its size until the tiles slide', () => {
  const run = [...stepsOf('size=4', ['s'])][3];
  const units = [0, 1, 2, 3].map((phase) => prepared(run, phase).scenes.map(({ projection }) => projection.unit));
  expect([units[1], units[2]]).toEqual([units[0], units[0]]);
  expect(units[3][0]).toBeLessThan(units[0][0]);
});

test('the axes give each particle its position, and each line its height', () => {
  const run = [...stepsOf('model=tower&size=3', ['axes'])][2];
  const [, particles, lines] = prepared(run, 0).scenes;
  const nearest = (labels, x, y) =>
    labels.toSorted(
      (one, other) => Math.hypot(one.x - x, one.baseline - y) - Math.hypot(other.x - x, other.baseline - y),
    )[0].text;
  for (const [index, heights] of run.old.slice(0, 4).entries()) {
    const boundary = run.shuffle.before.layout.columnOfLevel(index + 1) + 1;
    for (const height of heights) {
      expect(nearest(drawn(1, particles).labels, ...particles.projection.point(boundary, height))).toBe(String(height));
      expect(nearest(drawn(2, lines).labels, ...lines.projection.point(0, height))).toBe(String(height));
    }
  }
});

test('decorated lines have an edge in the colour of each tile', () => {
  const run = [...stepsOf('size=6&overlays=decorated', ['paint'])][5];
  const scene = prepared(run, 0).scenes[2];
  const { shapes } = drawn(2, scene);
  const lengthIn = (colour) =>
    shapes
      .filter(({ stroke }) => String(stroke?.colour) === String(scene.style.tiles[colour]))
      .flatMap(({ paths }) => paths)
      .reduce((sum, [, y0, , y1]) => sum + (colour === 'blue' ? Math.round((y0 - y1) / scene.projection.unit) : 1), 0);
  const kinds = recordsOf(run.shuffle.before).map(([kind]) => kind);
  expect(['red', 'blue', 'yellow', 'green'].map(lengthIn)).toEqual(
    [...'NWSE'].map((kind) => kinds.filter((other) => other === kind).length),
  );
});
