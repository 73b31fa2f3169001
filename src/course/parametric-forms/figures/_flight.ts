import { bezier, chain, cubicSpline, samplePoints, type Curve, type Point } from 'splinebook/engine';
import { field, type Field } from 'splinebook/kit';

export const MOST_WAYPOINTS = 9;

export const WAYPOINTS = field.points(
  [
    [0, 0.5],
    [5.5, 2.5],
    [4, 5],
    [2.5, 2.5],
    [8.5, 0],
  ],
  { min: 2, max: MOST_WAYPOINTS },
  'The waypoints. The flight passes waypoint i at t = i.',
);

export type Route = 'smooth' | 'straight';

export const ROUTE = field.choice<Route>(
  'smooth',
  { smooth: 'Smooth', straight: 'Straight' },
  'How the flight gets from one waypoint to the next.',
);

export const flightTime = (initial: number): Field<number> =>
  field.number(
    initial,
    { min: 0, max: MOST_WAYPOINTS - 1, step: 0.01 },
    'The time in seconds. The flight ends at the last waypoint.',
  );

export const flight = (points: readonly Point[], route: Route = 'smooth'): Curve =>
  route === 'smooth' ? cubicSpline(points) : chain(points.slice(1).map((to, i) => bezier([points[i], to])));

/** What a view must hold to show the whole flight by either route. */
export const wholeFlight = (points: readonly Point[]): Point[] => [
  ...points,
  ...samplePoints(flight(points), 33),
];
