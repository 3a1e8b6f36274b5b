/** The panes, and the one canvas that lies over all of them. */
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { Rect } from '../../../picture/scene/affine.ts';
import { paneName } from '../../../picture/views/pane.ts';
import type { CanvasLimits } from '../../render/canvasLimits.ts';
import { setCanvasLayout } from '../../state/displayActions.ts';
import { type CanvasLayout, type PaneId, useApp } from '../../state/store.ts';
import { usePixelRatio } from '../useMedia.ts';
import { Pane } from './Pane.tsx';
import { StageNote } from './PaneNote.tsx';
import { usePainter } from './usePainter.ts';
import { usePanes } from './usePanes.ts';

/** On a stage of this size, in CSS pixels, a presentation draws its labels and strokes this many times as large. */
const PROJECTOR = { width: 1260, height: 590, magnification: 1.7 };

/**
 * The size of labels and strokes relative to their normal size. A presentation scales them with the stage. This
 * multiplies the pixel ratio that views are given, so a view needs no code for it.
 */
function magnificationOf({ width, height }: Pick<Rect, 'width' | 'height'>, isPresenting: boolean): number {
  const scale = Math.min(width / PROJECTOR.width, height / PROJECTOR.height);
  return isPresenting ? Math.max(1, PROJECTOR.magnification * scale) : 1;
}

/** Bounds the canvas's memory, whatever the GPU allows. */
const MAX_CANVAS_SIDE = 8192;

/** Device pixels for each CSS pixel: those of the monitor, or as many as the GPU has room for. */
function affordablePixelRatio(
  { width, height }: DOMRect,
  { side, area }: CanvasLimits = { side: Infinity, area: Infinity },
): number {
  const bySide = Math.min(side, MAX_CANVAS_SIDE) / Math.max(width, height);
  return Math.min(devicePixelRatio, bySide, Math.sqrt(area / (width * height)));
}

function measure(
  grid: HTMLElement,
  ids: readonly PaneId[],
  isPresenting: boolean,
  limits?: CanvasLimits,
): CanvasLayout {
  const all = grid.getBoundingClientRect();
  const pixelRatio = affordablePixelRatio(all, limits);
  const inPixels = ({ x, y, width, height }: DOMRect, scale: number): Rect => ({
    x: Math.round((x - all.x) * scale),
    y: Math.round((y - all.y) * scale),
    width: Math.max(1, Math.round(width * scale)),
    height: Math.max(1, Math.round(height * scale)),
  });
  const panes = [...grid.querySelectorAll('.viewport')].map((viewport, index) => {
    const bounds = viewport.getBoundingClientRect();
    const { view, isPinned } = ids[index];
    return { view, isPinned, pane: inPixels(bounds, pixelRatio), box: inPixels(bounds, 1) };
  });
  const { width, height } = inPixels(all, pixelRatio);
  return { width, height, pixelRatio, magnification: magnificationOf(all, isPresenting), panes };
}

export function Stage(): ReactNode {
  const canvasLayout = useApp((state) => state.canvasLayout);
  const limits = useApp((state) => state.canvasLimits);

  const isPresenting = useApp((state) => state.isPresenting);
  const grid = useRef<HTMLDivElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const screenRatio = usePixelRatio();
  const panes = usePanes(grid);
  const arranged = JSON.stringify(panes);
  usePainter(host);

  // biome-ignore lint/correctness/useExhaustiveDependencies: `arranged` stands for the panes, and a new pixel ratio changes no element's size
  useLayoutEffect(() => {
    const element = grid.current;
    if (!element || panes.length === 0) return;
    const update = (): void => {
      const measured = measure(element, panes, isPresenting, limits);

      if (JSON.stringify(measured) !== JSON.stringify(useApp.getState().canvasLayout)) setCanvasLayout(measured);
    };
    const observer = new ResizeObserver(update);
    for (const watched of [element, ...element.querySelectorAll('.viewport')]) observer.observe(watched);
    update();
    return () => observer.disconnect();
  }, [arranged, isPresenting, limits, screenRatio]);

  const size = canvasLayout && {
    width: canvasLayout.width / canvasLayout.pixelRatio,
    height: canvasLayout.height / canvasLayout.pixelRatio,
  };
  return (
    <div className="stage">
      <div ref={grid} className="panes" data-count={panes.length}>
        {panes.map((pane) => (
          <Pane key={paneName(pane.view, pane.isPinned)} {...pane} />
        ))}
        <div ref={host} className="canvas-host" style={size} aria-hidden />
      </div>
      <StageNote />
    </div>
  );
}
