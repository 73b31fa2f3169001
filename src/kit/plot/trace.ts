// Turns a line into polylines that are true to a pixel, and that are parted at each pole, jump and gap.
import type { Point } from '../../engine/index.ts';
import { clamp, type Viewport } from '../view/viewport.ts';

/** Even samples of a whole line, before any are added. */
const SAMPLES = 200;
/** As a share of the plot. It is under a pixel on any screen. */
const SMALL = 1 / 1500;
/** A gap that is still there after so many halvings is a jump. */
const DEEPEST = 36;
/** Once so many samples are added to a whole line, each step is halved only three times. That bounds the work for sin(1/x). */
const MOST_ADDED = 4000;
/** Not quite a half, so that the step of sign(x) is not taken for a slope. */
const SPLIT = 0.47;

interface Sample {
  t: number;
  /** Nothing, where the line has no point. */
  point?: Point;
  /** Where it is drawn, as shares of the plot, and no more than a plot's size outside it. */
  shown: Point;
}

export const isFinitePoint = (point: Point): boolean => point.every(Number.isFinite);

/** `share` is this stretch's part of a whole line. */
export function evenly([from, to]: readonly [number, number], share: number): number[] {
  const count = Math.max(4, Math.ceil(SAMPLES * share));
  return Array.from({ length: count + 1 }, (_, i) => (i === count ? to : from + ((to - from) * i) / count));
}

export function trace(
  at: (t: number) => Point,
  range: readonly [number, number],
  share: number,
  view: Viewport,
): Point[][] {
  const pieces: Point[][] = [[]];
  let added = 0;
  function sampleAt(t: number): Sample {
    const point = at(t);
    return {
      t,
      point: isFinitePoint(point) ? point : undefined,
      shown: view.shares(point).map((part) => clamp(part, -1, 2)),
    };
  }
  const put = ({ point }: Sample): unknown => point && pieces[pieces.length - 1].push(point);
  const gapBetween = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

  /** Goes on from `a`, which has been put, to `b`. */
  function follow(a: Sample, b: Sample, depth: number): unknown {
    const isLast = depth === DEEPEST || (depth > 2 && added > MOST_ADDED * Math.max(share, 0.05));
    if (isLast || (!a.point && !b.point)) {
      if (!(a.point && b.point && gapBetween(a.shown, b.shown) < 4 * SMALL)) pieces.push([]);
      return put(b);
    }
    const middle = sampleAt(a.t + SPLIT * (b.t - a.t));
    added++;
    const onChord = a.shown.map((part, axis) => part + SPLIT * (b.shown[axis] - part));
    if (a.point && b.point && middle.point && gapBetween(middle.shown, onChord) < SMALL) return put(b);
    follow(a, middle, depth + 1);
    return follow(middle, b, depth + 1);
  }

  const samples = evenly(range, share).map(sampleAt);
  put(samples[0]);
  samples.slice(1).forEach((sample, i) => follow(samples[i], sample, 0));
  return pieces.filter((piece) => piece.length > 1);
}
