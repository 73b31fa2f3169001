// Curves, points and errors
export { CurveError } from './core/checks.ts';
export { Curve, type Side } from './core/curve.ts';
export {
  add,
  cross,
  distance,
  dot,
  lerp,
  norm,
  rotate,
  scale,
  subtract,
  unit,
  unitVectors,
  weightedSum,
  type Point,
} from './core/vector.ts';

// The families of curves
export {
  bezier,
  bezierDerivative,
  bezierPath,
  continueBezier,
  deCasteljau,
  elevateBezier,
  splitBezier,
} from './families/bezier.ts';
export { bspline, bsplineBasis, clampedKnots, type BSplineOptions } from './families/bspline.ts';
export { catmullRom, type CatmullRomOptions } from './families/catmull-rom.ts';
export { cubicSpline, type CubicSplineOptions, type Ends } from './families/cubic-spline.ts';
export { hermite, type HermiteOptions } from './families/hermite.ts';
export {
  bsplineDerivative,
  deBoor,
  insertKnot,
  type DeBoorTriangle,
  type KnotOptions,
} from './families/knot-insertion.ts';
export { monotoneSpline } from './families/monotone-spline.ts';
export { blendingFunctions, chain, cubicSegment, polynomialCurve } from './families/polynomial.ts';
export { segmentIndices } from './families/segment-indices.ts';
export {
  isClosed,
  splineBasis,
  splineCurve,
  splineDegree,
  splineEnds,
  splineKnots,
  splineTangents,
  type Spline,
  type SplineFamily,
} from './families/spline.ts';

// What can be measured on any curve
export { arcLength, equalDistanceParameters, parameterAtLength } from './measure/arc-length.ts';
export { bounds, type Box } from './measure/bounds.ts';
export { continuityAt, type Continuity } from './measure/continuity.ts';
export { curvature, curvatureVector, signedCurvature } from './measure/curvature.ts';
export { flatness, flatten, subdivide, type Piece } from './measure/flatten.ts';
export {
  across,
  angleAbout,
  carryNormal,
  frames,
  frenetFrame,
  reflect,
  torsion,
  turnAbout,
  uprightFrame,
  type Frame,
  type FrameOptions,
} from './measure/frames.ts';
export { convexHull } from './measure/hull.ts';
export { nearest, nearestOnLine, type Extent, type Nearest } from './measure/nearest.ts';
export { osculatingCircle, type Circle } from './measure/osculating-circle.ts';
export { sample, sampledLength, samplePoints } from './measure/sample.ts';
export { traitsOf, type Traits } from './measure/traits.ts';

// Matrices and systems, in exact fractions
export {
  basisFromConditions,
  basisMatrix,
  cardinalBasis,
  changeOfBasis,
  coefficientMatrix,
  conditionMatrix,
  convertControls,
  exactPoint,
  exactWeights,
  FAMILIES,
  FORWARD_CONDITIONS,
  gammaBasis,
  HERMITE_CONDITIONS,
  powerVector,
  type Basis,
  type Condition,
  type Family,
} from './exact/bases.ts';
export {
  adjugate,
  determinant,
  gaussJordan,
  invert,
  type Elimination,
  type RowOperation,
} from './exact/inverse.ts';
export {
  basisInLayout,
  coefficientsInLayout,
  dataOrder,
  geometryInLayout,
  LAYOUTS,
  type Layout,
} from './exact/layouts.ts';
export {
  exactMatrix,
  floatMatrix,
  identity,
  multiply,
  transpose,
  type Matrix,
  type MatrixInput,
} from './exact/matrix.ts';
export {
  addPolynomials,
  differentiatePolynomial,
  evaluatePolynomial,
  multiplyPolynomials,
  trimPolynomial,
  type Polynomial,
} from './exact/polynomial.ts';
export { exact, Fraction, isZero, sum, type Rational } from './exact/rational.ts';
export { basisFromLayout, inverseInLayout } from './exact/read-layout.ts';
export {
  bsplineSegmentBasis,
  MOST_EXACT_POINTS,
  segmentWorking,
  type SegmentWorking,
} from './exact/segment-working.ts';
export {
  secondDerivatives,
  solveSpline,
  splineSystem,
  type SolvedSpline,
  type SplineSystem,
} from './exact/spline-system.ts';
export { solveTridiagonal, type SolveStep, type TridiagonalSolution } from './exact/tridiagonal.ts';

// Surfaces
export { catmullClark } from './surfaces/catmull-clark.ts';
export type { Polygons } from './surfaces/polygons.ts';
export { meshOfPatch, meshOfPolygons, revolve, sweep, type Mesh } from './surfaces/mesh.ts';
export { convertPatch } from './surfaces/patch-basis.ts';
export { offsetMesh, patchMesh, type PatchMesh } from './surfaces/patch-mesh.ts';
export { patch, PATCH_BASES, type Patch, type PatchOptions } from './surfaces/patch.ts';

// What one lesson needs
export { chordGap } from './teaching/chord-gap.ts';
export {
  circleHeights,
  circleImplicit,
  circleMotion,
  circleParameter,
  circlePoint,
  polygonGap,
  sidesWithin,
} from './teaching/circle.ts';
export { clipBezier, hullVerdict, type ClippedPiece, type HullVerdict } from './teaching/clip.ts';
export { coxDeBoor, type BasisFunction } from './teaching/cox-de-boor.ts';
export { easingAt } from './teaching/easing.ts';
export { fitEnds } from './teaching/fit-ends.ts';
export { differenceTable, stepByDifferences } from './teaching/forward-differences.ts';
export { forwardSpline } from './teaching/forward-spline.ts';
export { helix } from './teaching/helix.ts';
export { fromHomogeneous, restOfConic, toHomogeneous } from './teaching/homogeneous.ts';
export { interpolatingPolynomial } from './teaching/interpolating-polynomial.ts';
export { lockedNeighbour, type JoinLock } from './teaching/join-lock.ts';
export { joinCubics, joinSides, type JoinSide } from './teaching/join.ts';
export { lengthTable, lookUpLength, type LengthRow } from './teaching/length-table.ts';
export { isInHull, stretchesOutsideHull } from './teaching/outside-hull.ts';
export { loopShape, type LoopShape } from './teaching/polyline-shape.ts';
export { arrivalTimes, carriedUps, GRAVITY, runningDistances, seatView } from './teaching/ride.ts';
export {
  aimAhead,
  aimByChords,
  chase,
  steer,
  type Aim,
  type Aimer,
  type Follower,
  type Motion,
} from './teaching/steering.ts';
export { bumpBasis, centredBspline, refineBspline } from './teaching/uniform-bspline.ts';
export { unseenCubic } from './teaching/unseen-cubic.ts';
