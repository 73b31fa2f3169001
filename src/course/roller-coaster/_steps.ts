// The engine's version of each of the project's six functions.
import {
  arrivalTimes,
  carriedUps,
  catmullRom,
  runningDistances,
  seatView,
  type Curve,
  type Point,
} from 'splinebook/engine';

/** A drop, a loop and a climb home. */
export const TRACK: Point[] = [
  [-6, 14, 22],
  [-17, 7, 18],
  [-24, -7, 6],
  [-16, -11, 10],
  [0, -12, 2],
  [11, -11, 9],
  [4, -10, 17],
  [-3, -9, 9],
  [8, -8, 2],
  [23, -3, 9],
  [27, 11, 7],
  [10, 10, 10],
];

/** Small enough to check by hand. */
export const SMALL: Point[] = [
  [0, 0, 4],
  [8, 0, 0],
  [8, 8, 2],
  [0, 12, 0],
];

export const EYE_HEIGHT = 1.5;

const curves = new WeakMap<readonly Point[], Curve>();

export function trackOf(points: readonly Point[]): Curve {
  if (!curves.has(points)) curves.set(points, catmullRom(points, { closed: true }));
  return curves.get(points) as Curve;
}

export const samplesOf = (points: readonly Point[], count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => (points.length * i) / count);

const trackPoint = (points: readonly Point[], t: number): number[] => trackOf(points).at(t);
const trackTangent = (points: readonly Point[], t: number): number[] => trackOf(points).tangent(t);
const along = (step: typeof trackPoint, points: readonly Point[], count: number): number[][] =>
  samplesOf(points, count).map((t) => step(points, t));

export const STEPS = {
  trackPoint,
  trackTangent,
  distances: (points: readonly Point[], count: number) => runningDistances(along(trackPoint, points, count)),
  timetable: (points: readonly Point[], count: number, topSpeed: number) =>
    arrivalTimes(along(trackPoint, points, count), topSpeed),
  upVectors: (points: readonly Point[], count: number) =>
    carriedUps(along(trackPoint, points, count), along(trackTangent, points, count)),
  camera: (points: readonly Point[], t: number, up: Point) =>
    seatView(trackPoint(points, t), trackTangent(points, t), up, EYE_HEIGHT),
};
