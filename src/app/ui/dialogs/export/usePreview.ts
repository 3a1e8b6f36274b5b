import { type RefObject, useEffect, useEffectEvent, useRef, useState } from 'react';
import { causeOf } from '../../../../common/errors.ts';
import { resizedFigure } from '../../../../formats/figure/figure.ts';
import { type ExportOptions, type ExportSource, exportSourceOf } from '../../../export/exportSource.ts';
import { paintOn } from '../../../export/raster.ts';
import { useApp } from '../../../state/store.ts';

/** In pixels: more than the dialog shows, so that fine marks blend as they do in print. */
const PREVIEW_SIDE = 1100;

export interface Preview<Facts> {
  /** Undefined while there is no picture. */
  readonly facts?: Facts;
  readonly canvas: RefObject<HTMLCanvasElement | null>;
  readonly isCurrent: boolean;
  readonly failure?: string;
}

/** The old picture stays until the new one is complete. */
async function paint(canvas: HTMLCanvasElement, source: ExportSource, signal: AbortSignal): Promise<void> {
  const figure = resizedFigure(source.figure, PREVIEW_SIDE);
  const { width, height } = figure;
  const offscreen = Object.assign(document.createElement('canvas'), { width, height });
  const context = offscreen.getContext('2d', { willReadFrequently: true });
  if (context) await paintOn(context, source.painter, { ...source, figure }, { signal, report() {} });
  Object.assign(canvas, { width, height }).getContext('2d', { willReadFrequently: true })?.drawImage(offscreen, 0, 0);
}

/**
 * Draws the export that these options would give, and measures it. The snapshot is read in effects, and never during
 * rendering. `choices` stands for everything else that `measure` depends on.
 */
export function usePreview<Facts>(
  options: ExportOptions | undefined,
  choices: string,
  measure: (source: ExportSource) => Facts,
): Preview<Facts> {
  const displayed = useApp((state) => (state.fault ? undefined : state.displayed));
  const canvas = useRef<HTMLCanvasElement>(null);
  const [facts, setFacts] = useState<Facts>();
  const [painted, setPainted] = useState<{ failure?: string }>();
  const update = useEffectEvent(() => {
    const source = options && displayed && exportSourceOf(options);
    setFacts(source && measure(source));
  });
  const repaint = useEffectEvent((signal: AbortSignal) => {
    const source = options && displayed && exportSourceOf({ ...options, longestSide: undefined });
    // Nothing is on its way while a field is bad, or after a fault. Each has a message of its own.
    setPainted(options && displayed ? undefined : {});
    if (!source || !canvas.current) return;
    paint(canvas.current, source, signal).then(
      () => setPainted({}),
      (error) => signal.aborted || setPainted({ failure: causeOf(error) }),
    );
  });
  const looks = JSON.stringify(options && { ...options, longestSide: undefined });
  // biome-ignore lint/correctness/useExhaustiveDependencies: these are what `update` reads
  useEffect(() => update(), [displayed, looks, options?.longestSide, choices]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: these are what `repaint` reads
  useEffect(() => {
    const outdated = new AbortController();
    repaint(outdated.signal);
    return () => outdated.abort();
  }, [displayed, looks]);
  return { facts, canvas, isCurrent: painted !== undefined, failure: painted?.failure };
}
