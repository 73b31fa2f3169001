import { afterEach, expect, test, vi } from 'vitest';
import { FrameWatch } from '../../src/kit/live/frame-watch.ts';

afterEach(() => vi.unstubAllGlobals());

/** Whether frames count as dropped after each of some intervals. The gesture ends with the last. */
function droppingAfter(intervals) {
  let [next, time, left] = [undefined, 0, intervals.length];
  vi.stubGlobal('requestAnimationFrame', (draw) => (next = draw));
  const frames = new FrameWatch();
  frames.watch(() => left > 0);
  next(time);
  return intervals.map((interval) => (left--, next((time += interval)), Number(frames.isDropping))).join('');
}

test.each([
  ['60 a second', [17, 16, 17, 17, 17], '00000'],
  ['a steady 30 a second', [33, 34, 33, 33, 33], '00000'],
  ['120 a second that falls to 60', [8, 8, 17, 17, 17], '00000'],
  ['one late frame', [17, 90, 17, 17, 17], '00000'],
  ['60 a second that falls to 30, until the gesture ends', [17, 33, 33, 33, 33], '00110'],
  ['a page that is slow from the start', [80, 80, 80, 80], '0110'],
  ['a page that catches up', [17, 50, 50, 17, 17, 17, 17, 17, 17, 17], '0011111000'],
])('%s', (_, intervals, dropping) => expect(droppingAfter(intervals)).toBe(dropping));
