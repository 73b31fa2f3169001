// What figures hand to the playground.
import type { Point, Spline } from 'splinebook/engine';

type Handover<State> = (state: State) => Partial<Spline>;
type Through = Handover<{ points: readonly Point[] }>;

export const asBezier: Through = ({ points }) => ({ family: 'bezier', points, degree: points.length - 1 });
export const asCatmullRom: Through = ({ points }) => ({ family: 'catmull-rom', points });
export const asTrack: Through = ({ points }) => ({ family: 'catmull-rom', points, closed: true });
export const asNatural: Through = ({ points }) => ({ family: 'cubic-spline', points });
export const asUniformBspline: Through = ({ points }) => ({ family: 'bspline', points, clamped: false });

export const asHermiteSegment: Handover<Record<'p0' | 'p1' | 'm0' | 'm1', Point>> = ({ p0, p1, m0, m1 }) => ({
  family: 'hermite',
  points: [p0, p1],
  tangents: [m0, m1],
});

export const asHermitePath: Handover<Pick<Spline, 'points' | 'tangents'>> = ({ points, tangents }) => ({
  family: 'hermite',
  points,
  tangents,
});
