// Turns a line into polylines that are true to a pixel, and that are parted at each pole, jump and gap.
import { pairs } from 'd3-array';
import { distance, lerp, norm, subtract, type Point } from '../../engine/index.ts';
import { clamp, type Viewport } from '../view/viewport.ts';

/** Even samples of a whole line, before any are added. */
const SAMPLES = 200;
/** As a share of the plot. It is under a pixel on any screen. */
const SMALL = 1 / 1500;
/** A gap that is still there after so many halvings is a jump. */
const DEEPEST = 36;
/** A step that needs more samples than this holds detail finer than a pixel, as noise and sin(1/x) do. */
const MOST_IN_STEP = 400;
/** Such a step is drawn through so many even samples, all joined. */
const DENSE = 12;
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
  function sampleAt(t: number): Sample {
    const point = at(t);
    return {
      t,
      point: isFinitePoint(point) ? point : undefined,
      shown: view.shares(point).map((part) => clamp(part, -1, 2)),
    };
  }

  /** The points after `start`, up to `end`. Where there is none, the line is parted. */
  function stepBetween(start: Sample, end: Sample): (Point | undefined)[] {
    let left = MOST_IN_STEP;
    function follow(a: Sample, b: Sample, depth: number): (Point | undefined)[] {
      if (depth === DEEPEST || (!a.point && !b.point) || left-- < 0)
        return distance(a.shown, b.shown) < 4 * SMALL ? [b.point] : [undefined, b.point];
      const middle = sampleAt(a.t + SPLIT * (b.t - a.t));
      if (a.point && b.point && middle.point && isStraight(a.shown, middle.shown, b.shown)) return [b.point];
      return [...follow(a, middle, depth + 1), ...follow(middle, b, depth + 1)];
    }
    const points = follow(start, end, 0);
    return left >= 0
      ? points
      : evenly([start.t, end.t], DENSE / SAMPLES)
          .slice(1)
          .map((t) => sampleAt(t).point);
  }

  const samples = evenly(range, share).map(sampleAt);
  return runsIn([samples[0].point, ...pairs(samples, stepBetween).flat()]);
}

/** The stretches of a list of points between those that are missing. */
export function runsIn(points: readonly (Point | undefined)[]): Point[][] {
  const runs: Point[][] = [[]];
  for (const point of points) {
    if (point && isFinitePoint(point)) runs[runs.length - 1].push(point);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 1);
}

/** The middle must lie on the chord, and near its own place along it, which it does not beside a jump. */
function isStraight(a: Point, middle: Point, b: Point): boolean {
  const [chord, miss] = [subtract(b, a), subtract(middle, lerp(a, b, SPLIT))];
  const across = Math.abs(chord[0] * miss[1] - chord[1] * miss[0]);
  return (
    norm(miss) < SMALL || (across < SMALL * norm(chord) && norm(miss) < Math.min(6 * SMALL, norm(chord) / 8))
  );
}
