/** What a printer gets in the page's place: a copy of each pane's picture, with its title and legend. */
import { type ReactNode, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { display } from '../playback/display.ts';
import type { Rect } from '../scene/affine.ts';
import { setPrinting } from '../state/preferences.ts';
import { type CanvasLayout, type Displayed, useApp } from '../state/store.ts';
import { VIEWS } from '../views/registry.ts';
import { paneName } from '../views/view.ts';
import { phaseTitle } from '../wording/captions.ts';
import { sampleText } from '../wording/names.ts';
import { Sentence } from './Sentence.tsx';
import { PaneTitle } from './stage/PaneHead.tsx';
import { PaneLegend } from './stage/PaneLegend.tsx';

/** The screen as it was when printing began. The page behind the sheet is then laid out for paper, and drawn anew. */
interface Printout {
  readonly displayed: Displayed;
  readonly panes: CanvasLayout['panes'];
  readonly pixels: OffscreenCanvas;
}

function takePrintout(): Printout | undefined {
  display.draw();
  const { canvasLayout, displayed } = useApp.getState();
  const canvas = document.querySelector<HTMLCanvasElement>('.canvas-host canvas');
  if (!canvasLayout || !displayed || !canvas) return undefined;
  const pixels = new OffscreenCanvas(canvas.width, canvas.height);
  pixels.getContext('2d')?.drawImage(canvas, 0, 0);
  return { displayed, panes: canvasLayout.panes, pixels };
}

/** A browser does not wait for the page before it prints, so the sheet is rendered within the event. */
function usePrintout(): Printout | undefined {
  const [printout, setPrintout] = useState<Printout>();
  useEffect(() => {
    const cleanup = new AbortController();
    const { signal } = cleanup;
    let taken: Printout | undefined;
    const follow = (isPrinting: boolean): void => {
      setPrinting(isPrinting);
      taken = isPrinting ? (taken ?? takePrintout()) : undefined;
      flushSync(() => setPrintout(taken));
    };
    addEventListener('beforeprint', () => follow(true), { signal });
    addEventListener('afterprint', () => follow(false), { signal });
    matchMedia('print').addEventListener('change', ({ matches }) => follow(matches), { signal });
    return () => cleanup.abort();
  }, []);
  return printout;
}

function Cutout({ pixels, pane: { x, y, width, height } }: { pixels: OffscreenCanvas; pane: Rect }): ReactNode {
  const paint = (canvas: HTMLCanvasElement | null): void => {
    const context = canvas?.getContext('2d');
    context?.clearRect(0, 0, width, height);
    context?.drawImage(pixels, -x, -y);
  };
  return <canvas ref={paint} width={width} height={height} />;
}

export function PrintSheet(): ReactNode {
  const printout = usePrintout();
  if (!printout) return null;
  const { displayed, panes, pixels } = printout;
  const { settings, place, phase } = displayed;
  return (
    <div className="print-sheet">
      <div className="printed-panes" data-count={panes.length}>
        {panes.map(({ view, isPinned, pane }) => (
          <figure key={paneName(view, isPinned)}>
            <figcaption className="pane-head">
              <PaneTitle view={view} isPinned={isPinned} />
            </figcaption>
            <Cutout pixels={pixels} pane={pane} />
            {!VIEWS[view].needsSurvey && <PaneLegend view={view} isPinned={isPinned} />}
          </figure>
        ))}
      </div>
      <p>
        {phase && <b>{`${phaseTitle(phase)}. Before this step: `}</b>}
        <Sentence>{`${sampleText(settings, place.step)} `}</Sentence>
        <span>{`Seed: ${settings.seed}`}</span>
      </p>
    </div>
  );
}
