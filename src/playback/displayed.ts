/** The few facts about a drawn frame that the controls need. */
import { shallow } from 'zustand/shallow';
import { lineStride } from '../scene/lines.ts';
import { needsProbabilities, type StagedScene } from '../scene/stage.ts';
import { showsDimers } from '../scene/views/tileDecor.ts';
import { runKey, type ViewName } from '../settings/schema.ts';
import type { AppState, Displayed } from '../state/store.ts';
import { describeTarget } from '../wording/target.ts';
import type { Frame } from './feed.ts';

const MOST_TABLED_LEVELS = 12;

export function displayedOf(
  { settings, playing }: AppState,
  frame: Frame,
  phase: number,
  scenes: readonly StagedScene[],
  settled: boolean,
): Displayed {
  const viewsWhere = (test: (scene: StagedScene) => unknown): ViewName[] => scenes.filter(test).map(({ name }) => name);
  const lines = scenes.find(({ name }) => name === 'lines');
  const { field } = frame.sample;
  const [first] = scenes;
  return {
    settings: runKey(frame.request.settings) === runKey(settings) ? settings : frame.request.settings,
    place: { step: frame.request.step, phase },
    complete: settled && shallow(settings.views, viewsWhere(Boolean)),
    waiting: frame.exact ? [] : settings.views.filter(needsProbabilities),
    followable: viewsWhere((scene) => scene.followable),
    moving: scenes.some((scene) => scene.motion),
    lineStride: lines ? lineStride(lines) : 1,
    averaged: viewsWhere((scene) => !scene.detailed),
    dimersTooSmall: scenes.some(
      (scene) => scene.name === 'tiling' && scene.style.overlays.dimers && !showsDimers(scene),
    ),
    readout: frame.readout,
    levels: field.layout.levels <= MOST_TABLED_LEVELS ? field.levels() : undefined,
    pointed: first.target && describeTarget(first, first.target, frame.shuffle, !playing),
    kernel: frame.kernel,
  };
}
