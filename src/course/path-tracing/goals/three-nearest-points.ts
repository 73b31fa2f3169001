import { cross, least, range } from 'd3-array';
import { add, arcLength, distance, samplePoints, scale, type Point } from 'splinebook/engine';
import { track } from '../figures/_track.ts';
import type figure from '../figures/nearest-on-track.ts';
import { say } from 'splinebook/kit';
import { defineGoal } from 'splinebook/goal';

/** Distances count as equal within this share of the lap, which is about two presses of an arrow key. */
const ALLOWED = 0.015;

const lapOf = (points: readonly Point[]): Point[] =>
  samplePoints(track(points), 40 * points.length + 1).slice(1);

/** The local minima of the distance from `point` round a lap, deepest first. */
function dips(lap: readonly Point[], point: Point): number[] {
  const gaps = lap.map((sample) => distance(sample, point));
  return gaps
    .filter((gap, i) => gap < gaps[(i || gaps.length) - 1] && gap <= gaps[(i + 1) % gaps.length])
    .sort((a, b) => a - b);
}

export default defineGoal<typeof figure>({
  figure: 'nearest-on-track',
  about: 'Three separate places on the track are all nearest to P, to within 1.5% of a lap.',
  fault({ points, point }) {
    const allowed = ALLOWED * arcLength(track(points));
    const [first, second, third] = dips(lapOf(points), point);
    if (!(first > allowed)) return '$P$ is on the track, or almost. Give the circle room to grow.';
    if (second === undefined) return 'The graph has only one dip. Move $P$ to where the track surrounds it.';
    if (second - first > allowed)
      return `The circle touches in one place: the two deepest dips are at distances ${say(first)} and ${say(second)}. Move $P$ away from $F$.`;
    if (third === undefined || third - first > allowed)
      return 'The circle touches in two places. Keep those dips level, and move $P$ until a third comes down to them.';
    return undefined;
  },
  solve({ points }) {
    const lap = lapOf(points);
    const spread = (point: Point): number => {
      const [first, , third = Infinity] = dips(lap, point);
      return third - first;
    };
    const offsets = cross(range(-8, 9), range(-8, 9));
    const size = Math.max(...lap.map((sample) => distance(sample, lap[0])));
    // Search a grid over the whole track, then finer grids round the best place so far.
    let point = scale(lap.reduce(add), 1 / lap.length);
    for (const step of [size / 16, size / 64, size / 256]) {
      const grid = offsets.map((offset) => add(point, scale(offset, step)));
      point = least(grid, spread) ?? point;
    }
    return { point };
  },
});
