import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Stir } from '../../../../src/app/playback/stir.ts';
import { DEFAULTS } from '../../../../src/config/settings/schema.ts';

const frames = new Map();

beforeEach(() => {
  vi.useFakeTimers();
  let lastId = 0;
  vi.stubGlobal('requestAnimationFrame', (callback) => {
    frames.set(++lastId, callback);
    return lastId;
  });
  vi.stubGlobal('cancelAnimationFrame', (id) => frames.delete(id));
});

afterEach(() => {
  frames.clear();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function showFrame() {
  for (const callback of frames.values()) callback();
  frames.clear();
}

function stirred() {
  const onRest = vi.fn();
  const stir = new Stir(onRest);
  const stateWithNewZoom = () => ({ settings: DEFAULTS, cameras: {} });
  return { stir, onRest, pan: () => stir.notice(stateWithNewZoom(), stateWithNewZoom()) };
}

test('single changes are no movement', () => {
  const { stir, onRest, pan } = stirred();
  pan();
  vi.advanceTimersByTime(200);
  showFrame();
  pan();
  expect(stir.isMoving).toBe(false);
  expect(onRest).not.toHaveBeenCalled();
});

test('a drag lasts through a stall of the page, and ends with a frame in which nothing changed', () => {
  const { stir, onRest, pan } = stirred();
  pan();
  pan();
  vi.advanceTimersByTime(500);
  pan();
  showFrame();
  expect(stir.isMoving).toBe(true);
  vi.advanceTimersByTime(200);
  showFrame();
  expect(stir.isMoving).toBe(false);
  expect(onRest).toHaveBeenCalledOnce();
});
