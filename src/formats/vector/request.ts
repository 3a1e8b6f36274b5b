/** A figure as plain data, for a worker to write. */

import { modelOf } from '../../config/settings/schema.ts';
import type { ViewName } from '../../config/views/registry.ts';
import { Layout } from '../../math/engine/layout.ts';
import { Shuffle } from '../../math/engine/shuffle.ts';
import { State } from '../../math/engine/state.ts';
import { Motion } from '../../picture/scene/motion.ts';
import type { RunState } from '../../picture/scene/scene.ts';
import { loadView, VIEWS } from '../../picture/views/registry.ts';
import type { Subject, Viewport } from '../../picture/views/view.ts';
import type { Figure, Picture } from '../figure/figure.ts';
import type { VectorFormat } from '../figure/limits.ts';
import { toPdf } from './pdf.ts';
import { toSvg } from './svg.ts';
import { toTikz } from './tikz.ts';
import { type About, traceFigure } from './trace.ts';

interface PlainSubject extends Omit<Subject, 'runState'> {
  readonly step: number;
  readonly words: Uint32Array;
  readonly fitProgress: number;
  readonly viewData: RunState['viewData'];
  readonly motion?: { readonly nextWords: Uint32Array; readonly phase: number; readonly emphasis: number };
}

export interface Order extends Omit<Figure, 'viewports'>, Pick<Picture, 'background'> {
  readonly format: VectorFormat;
  readonly about: About;
  readonly live: PlainSubject;
  readonly pinned?: PlainSubject;
  readonly viewports: readonly (Omit<Viewport, 'view' | 'pinned'> & { view: ViewName; isPinned: boolean })[];
}

/** The words are copied out, or the whole buffer that they lie in would be sent. */
function plain({ settings, style, runState: { sample, motion, fitProgress, viewData } }: Subject): PlainSubject {
  return {
    settings,
    style,
    fitProgress,
    viewData,
    step: sample.field.layout.step,
    words: sample.field.words.slice(),
    motion: motion && { nextWords: motion.shuffle.after.words.slice(), phase: motion.phase, emphasis: motion.emphasis },
  };
}

function revived({ settings, style, fitProgress, step, words, motion, viewData }: PlainSubject): Subject {
  const stateAt = (at: number, rows: Uint32Array): State => new State(new Layout(modelOf(settings), at), rows);
  const field = stateAt(step, words);
  const moving =
    motion && new Motion(new Shuffle(field, stateAt(step + 1, motion.nextWords)), motion.phase, motion.emphasis);
  return {
    settings,
    style,
    runState: { sample: { field }, fitProgress, motion: moving, viewData },
  };
}

export function orderOf(picture: Picture & Subject, format: VectorFormat, about: About): Order {
  const { figure, background } = picture;
  const pinned = figure.viewports.find((viewport) => viewport.pinned)?.pinned;
  const viewports = figure.viewports.map(({ view, pinned: own, ...rest }) => ({
    ...rest,
    view: view.name,
    isPinned: Boolean(own),
  }));
  return { ...figure, viewports, background, format, about, live: plain(picture), pinned: pinned && plain(pinned) };
}

/** Its views must have been loaded. */
export function fileOf(order: Order): Blob {
  const pinned = order.pinned && revived(order.pinned);
  const viewports = order.viewports.map((viewport) => ({
    ...viewport,
    view: VIEWS[viewport.view],
    pinned: viewport.isPinned ? pinned : undefined,
  }));
  const picture = { ...revived(order.live), figure: { ...order, viewports }, background: order.background };
  const drawing = traceFigure(picture, order.about);
  if (order.format === 'pdf') return toPdf(drawing);
  if (order.format === 'svg') return new Blob([toSvg(drawing)], { type: 'image/svg+xml' });
  return new Blob([toTikz(drawing)], { type: 'application/x-tex' });
}

export async function loadAndWrite(order: Order): Promise<Blob> {
  await Promise.all(order.viewports.map(({ view }) => loadView(view)));
  return fileOf(order);
}
