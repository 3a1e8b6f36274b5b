import { type RefObject, useEffect } from 'react';
import { clamp } from '../../../common/scalars.ts';
import { display } from '../../playback/display.ts';
import { fitPane } from '../../state/arrangementActions.ts';
import { reportTap, setPointer } from '../../state/interfaceActions.ts';
import { type PaneId, useApp } from '../../state/store.ts';
import { scrollsHost } from '../guest.ts';
import { turnCoinAt } from './coinChoice.ts';

type Point = [number, number];

/** A press that moves less than this many CSS pixels is a tap. */
const TAP_SLACK = 6;
const DOUBLE_CLICK_MS = 350;

/** The middle of one or two fingers, and how far apart they are. */
function pinchOf(fingers: Map<number, Point>): { middle: Point; spread: number } {
  const [one, other = one] = fingers.values();
  return {
    middle: [(one[0] + other[0]) / 2, (one[1] + other[1]) / 2],
    spread: Math.hypot(one[0] - other[0], one[1] - other[1]),
  };
}

/** Wheel, drag, pinch, double click, hover and tap on a pane. */
export function useGestures(viewport: RefObject<HTMLElement | null>, { view, isPinned }: PaneId): void {
  useEffect(() => {
    const element = viewport.current;
    if (!element) return;
    const id = { view, isPinned };
    const fingers = new Map<number, Point>();
    let pressedAt: Point | undefined;
    let hasTurnedCoin = false;
    let tapTimer: ReturnType<typeof setTimeout> | undefined;
    const cleanup = new AbortController();
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ): void => element.addEventListener(type, listener, { signal: cleanup.signal, passive: false });

    const locate = ({ clientX, clientY }: MouseEvent): Point => {
      const corner = element.closest('.panes')?.getBoundingClientRect() ?? { x: 0, y: 0 };
      const pixelRatio = useApp.getState().canvasLayout?.pixelRatio ?? 1;
      return [(clientX - corner.x) * pixelRatio, (clientY - corner.y) * pixelRatio];
    };
    const point = (at?: Point, isTouch?: boolean): void => setPointer(at && { ...id, x: at[0], y: at[1], isTouch });

    on('wheel', (event) => {
      if (scrollsHost() && !event.ctrlKey) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32);
      // A pinch on a touchpad arrives as a fine wheel with Ctrl held.
      const zoom = Math.exp(-clamp(pixels * (event.ctrlKey ? 0.01 : 0.0025), -1, 1));
      display.move(id, { from: locate(event), to: locate(event), zoom });
    });
    on('pointerdown', (event) => {
      if (event.button !== 0) return;
      element.setPointerCapture(event.pointerId);
      fingers.set(event.pointerId, locate(event));
      pressedAt = fingers.size === 1 ? [event.clientX, event.clientY] : undefined;
    });
    on('pointermove', (event) => {
      if (!fingers.has(event.pointerId)) {
        if (event.pointerType === 'mouse') point(locate(event));
        return;
      }
      if (pressedAt && Math.hypot(event.clientX - pressedAt[0], event.clientY - pressedAt[1]) < TAP_SLACK) return;
      pressedAt = undefined;
      if (scrollsHost() && fingers.size === 1) return;
      const before = pinchOf(fingers);
      fingers.set(event.pointerId, locate(event));
      const after = pinchOf(fingers);
      point();
      display.move(id, {
        from: before.middle,
        to: after.middle,
        zoom: before.spread > 0 ? after.spread / before.spread : 1,
        isTurn: fingers.size === 1 && !event.shiftKey,
      });
    });
    on('pointerup', (event) => {
      if (!fingers.delete(event.pointerId) || !pressedAt) return;
      point(locate(event), event.pointerType === 'touch');
      const { pointer, cameras } = useApp.getState();
      clearTimeout(tapTimer);
      hasTurnedCoin = turnCoinAt(pointer);
      if (hasTurnedCoin) return;
      // Where there is a zoom to undo, this may be half of a double click.
      const mayBeFit = Object.values(cameras).some(Boolean);
      if (mayBeFit) tapTimer = setTimeout(() => reportTap(pointer), DOUBLE_CLICK_MS);
      else reportTap(pointer);
    });
    on('pointercancel', (event) => fingers.delete(event.pointerId));
    on('pointerleave', (event) => event.pointerType === 'mouse' && point());
    on('dblclick', () => {
      clearTimeout(tapTimer);
      // Two clicks on a coin choose tails.
      if (!hasTurnedCoin) fitPane(id);
    });
    return () => {
      cleanup.abort();
      clearTimeout(tapTimer);
    };
  }, [viewport, view, isPinned]);
}
