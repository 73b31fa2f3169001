import { splineCurve, type Curve, type Spline, type SplineFamily } from '../engine/index.ts';

const built = new Map<SplineFamily, { inputs: unknown[]; curve: Curve }>();

/** A family's curve on the drawing's points. Panning changes none of its inputs, so the last one is kept. */
export function curveOf(spline: Spline, family = spline.family): Curve {
  const { points, closed, tangents, alpha, tension, ends, startSlope, endSlope, degree, clamped, weights } =
    spline;
  // Another family would need another number of knots.
  const knots = family === spline.family ? spline.knots : undefined;
  const inputs = [
    points,
    closed,
    tangents,
    alpha,
    tension,
    ends,
    startSlope,
    endSlope,
    degree,
    clamped,
    weights,
    knots,
  ];
  const last = built.get(family);
  if (last?.inputs.every((input, i) => input === inputs[i])) return last.curve;
  const curve = splineCurve({ ...spline, family, knots: knots ?? [] });
  built.set(family, { inputs, curve });
  return curve;
}
