export { CurveError } from './checks.ts';
export * from './circle.ts';
export * from './clip.ts';
export * from './cox-de-boor.ts';
export { Curve, type Side } from './curve.ts';
export * from './forward-differences.ts';
export * from './homogeneous.ts';
export * from './join-lock.ts';
export * from './patch-basis.ts';
export * from './patch-mesh.ts';
export { patch, PATCH_BASES, type Patch, type PatchOptions } from './patch.ts';
export * from './spline.ts';
export * from './steering.ts';
export * from './traits.ts';
export * from './vector.ts';

export * from './families/bezier.ts';
export { bspline, bsplineBasis, clampedKnots, type BSplineOptions } from './families/bspline.ts';
export * from './families/catmull-rom.ts';
export { cubicSpline, type CubicSplineOptions, type Ends } from './families/cubic-spline.ts';
export * from './families/fit-ends.ts';
export * from './families/forward-spline.ts';
export { hermite, type HermiteOptions } from './families/hermite.ts';
export * from './families/interpolating-polynomial.ts';
export * from './families/join.ts';
export * from './families/polynomial.ts';
export * from './families/segment-indices.ts';
export * from './families/uniform-bspline.ts';

export * from './measure/arc-length.ts';
export * from './measure/bounds.ts';
export * from './measure/chord-gap.ts';
export * from './measure/continuity.ts';
export * from './measure/curvature.ts';
export * from './measure/flatten.ts';
export * from './measure/hull.ts';
export * from './measure/length-table.ts';
export * from './measure/nearest.ts';
export * from './measure/osculating-circle.ts';
export * from './measure/outside-hull.ts';
export * from './measure/sample.ts';

export * from './exact/bases.ts';
export * from './exact/inverse.ts';
export * from './exact/layouts.ts';
export {
  exactMatrix,
  floatMatrix,
  identity,
  multiply,
  transpose,
  type Matrix,
  type MatrixInput,
} from './exact/matrix.ts';
export * from './exact/polynomial.ts';
export * from './exact/rational.ts';
export * from './exact/read-layout.ts';
export * from './exact/segment-working.ts';
export * from './exact/spline-system.ts';
export * from './exact/tridiagonal.ts';
export * from './exact/unseen-cubic.ts';
