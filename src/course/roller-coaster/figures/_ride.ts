// A ride, worked out by the project's six functions: the student's where they have run, and else the engine's.
import { carriedUps, frenetFrame, lerp, uprightFrame, type Point } from 'splinebook/engine';
import type { Calls } from 'splinebook/kit';
import { samplesOf, STEPS, trackOf } from '../_steps.ts';

export const RULES = {
  least: 'Least twist',
  unshared: 'Not shared out',
  frenet: 'Frenet',
  upright: 'Fixed up',
};
export type Rule = keyof typeof RULES;

export const SAMPLES = 240;
export const TOP_SPEED = 4;

export interface Ride {
  points: Point[];
  tangents: Point[];
  distances: number[];
  times: number[];
  ups: Point[];
  /** [eye, forward, up] at each sample. */
  cameras: Point[][];
  /** The functions that were the student's. */
  own: string[];
}

const isShaped = (value: unknown, [length, ...rest]: number[]): boolean =>
  length === undefined
    ? typeof value === 'number' && Math.abs(value) < 1e6
    : Array.isArray(value) && value.length === length && value.every((item) => isShaped(item, rest));

/** Where a rule has no answer, the rider stays as they were. */
function upsByRule(track: readonly Point[], rule: Rule, points: Point[], tangents: Point[]): Point[] {
  if (rule === 'unshared') return carriedUps(points, tangents, { shareTwist: false });
  let up: Point = [0, 0, 1];
  return samplesOf(track, SAMPLES).map(
    (t) => (up = (rule === 'frenet' ? frenetFrame : uprightFrame)(trackOf(track), t)?.normal ?? up),
  );
}

export function* rideOn(track: readonly Point[], rule: Rule): Generator<Calls, Ride, unknown[] | undefined> {
  const [ts, own] = [samplesOf(track, SAMPLES), [] as string[]];
  function* ask<T>(
    name: keyof typeof STEPS,
    lists: unknown[][],
    shape: number[],
    form: string,
  ): Generator<Calls, T[], unknown[] | undefined> {
    const results = yield [name, lists];
    if (!results) return lists.map((args) => (STEPS[name] as (...all: unknown[]) => T)(...args));
    if (!isShaped(results, [lists.length, ...shape])) throw new Error(`${name} must give ${form}.`);
    own.push(name);
    return results as T[];
  }
  const [atEach, whole, table] = [ts.map((t) => [track, t]), [track, SAMPLES], [SAMPLES + 1]];
  const points = yield* ask<Point>('trackPoint', atEach, [3], 'three numbers');
  const tangents = yield* ask<Point>('trackTangent', atEach, [3], 'three numbers');
  const [distances] = yield* ask<number[]>('distances', [whole], table, 'count + 1 numbers');
  const [times] = yield* ask<number[]>('timetable', [[...whole, TOP_SPEED]], table, 'count + 1 numbers');
  const [ups] =
    rule === 'least'
      ? yield* ask<Point[]>('upVectors', [whole], [...table, 3], 'count + 1 vectors')
      : [upsByRule(track, rule, points, tangents)];
  const cameras = yield* ask<Point[]>(
    'camera',
    ts.map((t, i) => [track, t, ups[i]]),
    [3, 3],
    'three vectors',
  );
  return { points, tangents, distances, times, ups, cameras, own };
}

export function enginesRide(track: readonly Point[], rule: Rule): Ride {
  const script = rideOn(track, rule);
  for (let step = script.next(); ; step = script.next(undefined)) if (step.done) return step.value;
}

/** The sample that has been reached at a share of the lap's time, with its fraction. */
export function placeAt({ times }: Ride, progress: number): number {
  const time = progress * times[SAMPLES];
  const next = times.findIndex((arrival) => arrival > time);
  return next < 0
    ? SAMPLES * progress
    : next === 0
      ? 0
      : next - 1 + (time - times[next - 1]) / (times[next] - times[next - 1]);
}

export function between(valueAt: (sample: number) => Point, place: number): Point {
  const sample = Math.min(SAMPLES - 1, Math.floor(place));
  return lerp(valueAt(sample), valueAt(sample + 1), place - sample);
}
