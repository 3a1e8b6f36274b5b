/** A figure as plain data, for a worker to write. */

import { modelOf } from '../../config/settings/schema.ts';
import type { ViewName } from '../../config/views/registry.ts';
import { Layout } from '../../math/engine/layout.ts';
import { State } from '../../math/engine/state.ts';
import { transitionOf } from '../../picture/dynamics/registry.ts';
import type { RunState } from '../../picture/scene/scene.ts';
import type { StyledRun, Viewport } from '../../picture/views/view.ts';
import type { ComposedFigure, Figure } from '../figure/figure.ts';
import type { VectorFormat } from '../figure/limits.ts';
import type { FigureMetadata } from './trace.ts';

interface SerialisedRun extends Omit<StyledRun, 'runState'> {
  readonly step: number;
  readonly words: Uint32Array;
  readonly fitProgress: number;
  readonly viewData: RunState['viewData'];
  readonly solvedCurves: RunState['solvedCurves'];
  readonly nextWords?: Uint32Array;
  readonly secondWords?: Uint32Array;
  readonly motion?: { readonly phase: number; readonly emphasis: number };
}

export interface VectorRequest extends Omit<Figure, 'viewports'>, Pick<ComposedFigure, 'background'> {
  readonly format: VectorFormat;
  readonly metadata: FigureMetadata;
  readonly live: SerialisedRun;
  readonly pinned?: SerialisedRun;
  readonly viewports: readonly (Omit<Viewport, 'view' | 'pinned'> & { view: ViewName; isPinned: boolean })[];
}

/** The state's words are copied, or the whole buffer that holds them would be sent to the worker. */
function serialise({ settings, style, runState }: StyledRun): SerialisedRun {
  const { sample, second, motion, fitProgress, viewData, solvedCurves } = runState;
  const next = runState.next ?? motion?.after;
  return {
    settings,
    style,
    fitProgress,
    viewData,
    solvedCurves,
    step: sample.field.layout.step,
    words: sample.field.words.slice(),
    nextWords: next?.words.slice(),
    secondWords: second?.words.slice(),
    motion: motion && { phase: motion.phase, emphasis: motion.emphasis },
  };
}

export function deserialise({
  settings,
  style,
  fitProgress,
  step,
  words,
  nextWords,
  secondWords,
  motion,
  viewData,
  solvedCurves,
}: SerialisedRun): StyledRun {
  const stateAt = (at: number, rows: Uint32Array): State => new State(new Layout(modelOf(settings), at), rows);
  const field = stateAt(step, words);
  const next = nextWords && stateAt(step + 1, nextWords);
  const second = secondWords && stateAt(step, secondWords);
  const slowMotion = motion && next && transitionOf(field, next, settings)?.motionAt(motion.phase, motion.emphasis);
  return {
    settings,
    style,
    runState: { sample: { field }, next, second, fitProgress, viewData, solvedCurves, motion: slowMotion },
  };
}

export function vectorRequestOf(
  picture: ComposedFigure & StyledRun,
  format: VectorFormat,
  metadata: FigureMetadata,
): VectorRequest {
  const { figure, background } = picture;
  const pinned = figure.viewports.find((viewport) => viewport.pinned)?.pinned;
  const viewports = figure.viewports.map(({ view, pinned: own, ...rest }) => ({
    ...rest,
    view: view.name,
    isPinned: Boolean(own),
  }));
  return {
    ...figure,
    viewports,
    background,
    format,
    metadata,
    live: serialise(picture),
    pinned: pinned && serialise(pinned),
  };
}
