/** The panes, and the one canvas that lies over all of them. */
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { ViewName } from '../../settings/schema.ts';
import { type Surface, useApp } from '../../state/store.ts';
import { useMedia } from '../useMedia.ts';
import { Pane } from './Pane.tsx';
import { usePainter } from './usePainter.ts';

const LARGEST_CANVAS_SIDE = 8192;

function measure(grid: HTMLElement, views: readonly ViewName[]): Surface {
  const all = grid.getBoundingClientRect();
  const ratio = Math.min(devicePixelRatio, LARGEST_CANVAS_SIDE / Math.max(all.width, all.height));
  const pixels = (length: number): number => Math.max(1, Math.round(length * ratio));
  const panes = [...grid.querySelectorAll('.viewport')].map((viewport, index) => {
    const { x, y, width, height } = viewport.getBoundingClientRect();
    return {
      view: views[index],
      pane: { x: pixels(x - all.x), y: pixels(y - all.y), width: pixels(width), height: pixels(height) },
    };
  });
  return { width: pixels(all.width), height: pixels(all.height), ratio, panes };
}

export function Stage(): ReactNode {
  const views = useApp((state) => state.settings.views);
  const surface = useApp((state) => state.surface);
  const grid = useRef<HTMLDivElement>(null);
  const host = useRef<HTMLDivElement>(null);
  // Stops matching when the window moves to a screen with another pixel ratio.
  const sameRatio = useMedia(`(resolution: ${devicePixelRatio}dppx)`);
  usePainter(host);

  // biome-ignore lint/correctness/useExhaustiveDependencies: a new pixel ratio changes no element's size
  useLayoutEffect(() => {
    const element = grid.current;
    if (!element) return;
    const update = (): void => {
      const measured = measure(element, views);
      // The place that was pointed at now shows something else.
      if (JSON.stringify(measured) !== JSON.stringify(useApp.getState().surface))
        useApp.setState({ surface: measured, pointer: undefined });
    };
    const observer = new ResizeObserver(update);
    for (const watched of [element, ...element.querySelectorAll('.viewport')]) observer.observe(watched);
    update();
    return () => observer.disconnect();
  }, [views, sameRatio, devicePixelRatio]);

  const size = surface && { width: surface.width / surface.ratio, height: surface.height / surface.ratio };
  return (
    <div className="stage">
      <div ref={grid} className="panes" data-count={views.length}>
        {views.map((view) => (
          <Pane key={view} view={view} />
        ))}
        <div ref={host} className="canvas-host" style={size} aria-hidden />
      </div>
    </div>
  );
}
