import { expect, test } from 'vitest';
import { markVp9AsBt709, toI420 } from '../../../../src/formats/video/yuv.ts';

/** The published values of the 100% colour bars. */
test.each([
  ['bt709', [255, 255, 255], [235, 128, 128]],
  ['bt709', [0, 0, 0], [16, 128, 128]],
  ['bt709', [255, 0, 0], [63, 102, 240]],
  ['bt709', [0, 255, 0], [173, 42, 26]],
  ['smpte170m', [255, 0, 0], [81, 90, 240]],
  ['smpte170m', [0, 0, 255], [41, 240, 110]],
])('%s: %j', (matrix, colour, [y, u, v]) => {
  // The colour fills the left half, and black the right.
  const row = [colour, colour, [0, 0, 0], [0, 0, 0]].flatMap((rgb) => [...rgb, 255]);
  const planes = toI420({ data: Uint8ClampedArray.from([...row, ...row]), width: 4, height: 2 }, matrix);
  expect([...planes]).toEqual([y, y, 16, 16, y, y, 16, 16, u, 128, v, 128]);
});

test.each([
  ['8249834205', '8249834245'],
  ['8649834205', '8649834205'],
])('only a VP9 key frame is marked as BT.709: %s', (before, after) => {
  const frame = Buffer.from(before, 'hex');
  markVp9AsBt709(frame);
  expect(frame.toString('hex')).toBe(after);
});
