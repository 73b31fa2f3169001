import { catmullRom, samplePoints, type Curve, type Point } from 'splinebook/engine';
import { field } from 'splinebook/kit';

export const TRACK_POINTS = field.points(
  [
    [0, 0],
    [8, 0],
    [8.5, 4],
    [6.5, 4.5],
    [5, 3],
    [3, 3],
    [1, 4.5],
  ],
  { min: 3, max: 10 },
  'The points of the track, which is a closed Catmull-Rom spline.',
);

export const track = (points: readonly Point[]): Curve => catmullRom(points, { closed: true });

/** What a view must hold to show the whole track. */
export const wholeTrack = (points: readonly Point[]): Point[] => samplePoints(track(points), 41);
