import { tileLines, tilesHeader } from '../export/data/csv.ts';
import { sampleJson, summaryJson } from '../export/data/json.ts';
import { wholeFigure } from '../export/figure.ts';
import { toSvg } from '../export/vector/svg.ts';
import { toTikz } from '../export/vector/tikz.ts';
import { regionCost, traceFigure, VECTOR_VIEWS, vectorLimitText } from '../export/vector/trace.ts';
import { Chain } from '../model/chain.ts';
import { seedKey } from '../model/coins.ts';
import { Layout } from '../model/layout.ts';
import { fastestKernel } from '../model/simd/simdKernel.ts';
import type { State } from '../model/state.ts';
import { styleOf } from '../scene/style.ts';
import { writeQuery } from '../settings/link.ts';
import { modelOf, type Settings } from '../settings/schema.ts';
import { choice, wholeNumber } from '../values/kinds.ts';
import { sampleText } from '../wording/names.ts';
import { flagValue, parseFlags, settingsFrom, UsageError } from './flags.ts';

const FORMATS = choice(['json', 'csv', 'svg', 'tikz', 'summary']);
const MOST_SAMPLES = 1e9;
/** Leaves room, within a seed's 200 characters, for "/" and the number. */
const LONGEST_STEM = 189;
const FIGURE_PANE = { x: 0, y: 0, width: 720, height: 720 };

/** The seed of each sample of a batch. A long stem is shortened, and kept apart from others by its key. */
function seedsFrom(seed: string): (number: number) => string {
  const characters = [...seed];
  const key = seedKey(seed).map((word) => (word >>> 0).toString(36));
  const stem = characters.length > LONGEST_STEM ? `${characters.slice(0, 150).join('')}~${key.join('')}` : seed;
  return (number) => (number === 1 ? seed : `${stem}/${number}`);
}

function figureText(format: 'svg' | 'tikz', settings: Settings, state: State): string {
  const { step } = state.layout;
  const runState = { sample: { field: state }, fitProgress: 0 };
  const style = styleOf(settings, 'light');
  const figure = wholeFigure(
    settings.views.map((view) => ({ view, pane: FIGURE_PANE, ratio: 1 })),
    runState,
    style,
  );
  const about = { title: sampleText(settings, step), link: writeQuery(settings, { step, phase: 0 }) };
  return (format === 'svg' ? toSvg : toTikz)(traceFigure(figure, runState, style, style.paper, about));
}

/** The pieces of each sample in turn. A mistake in the flags is thrown before the first. */
export function* sampleCommand(words: readonly string[]): Generator<Iterable<string>> {
  const flags = parseFlags(words, ['count', 'format'], true);
  const count = flagValue(flags, 'count', wholeNumber(1, MOST_SAMPLES)) ?? 1;
  const format = flagValue(flags, 'format', FORMATS) ?? 'json';
  const { settings: given, step } = settingsFrom(flags);
  const model = modelOf(given);
  const isFigure = format === 'svg' || format === 'tikz';
  const views = isFigure && !flags.some(([name]) => name === 'views') ? (['tiling'] as const) : given.views;
  const shaded = isFigure && views.find((view) => !VECTOR_VIEWS.includes(view));
  if (shaded) throw new UsageError(`--views: "${shaded}" has no vector form. Allowed: ${VECTOR_VIEWS.join(', ')}.`);
  const tooLarge = isFigure && vectorLimitText(format, views.length * regionCost(new Layout(model, step)));
  if (tooLarge) throw new UsageError(`--format: ${tooLarge} Lower --size, or export a PNG from the app.`);

  const { kernel } = fastestKernel();
  const seedOf = seedsFrom(given.seed);
  if (format === 'csv') yield [tilesHeader(model)];
  for (let number = 1; number <= count; number++) {
    const settings = { ...given, views, seed: seedOf(number) };
    const state = new Chain(model, settings.seed, kernel).runTo(step).snapshot();
    if (isFigure) yield [figureText(format, settings, state)];
    else if (format === 'summary') yield [summaryJson(settings, state)];
    else yield format === 'csv' ? tileLines(settings.seed, state) : sampleJson(settings, state);
  }
}
