import assert from 'node:assert';
import { Bezier } from 'bezier-js';
import { curveNatural } from 'd3-shape';
import { CatmullRomCurve3, CubicBezierCurve, Vector2, Vector3, Vector4 } from 'three';
import { NURBSCurve } from 'three/addons/curves/NURBSCurve.js';
import {
  arcLength,
  bezier,
  bspline,
  catmullRom,
  clampedKnots,
  cubicSpline,
  nearest,
  sample,
} from '../../src/engine/index.ts';
import fixtures from '../fixtures/scipy.json' with { type: 'json' };
import { randomStream } from '../support/random.ts';
import { heading, race, report } from './report.ts';

const COUNT = 100_000;
const random = randomStream(1);
const cloud = (count, dimension) =>
  Array.from({ length: count }, () => Array.from({ length: dimension }, () => 100 * random()));
const peerOf = (points) => new Bezier(points.flat());

function assertSame(ours, theirs) {
  assert.equal(ours.length, theirs.length);
  assert(
    ours.every((value, i) => Math.abs(value - theirs[i]) < 1e-8),
    'The results differ.',
  );
}

/** Each library samples through its own function for that. */
function sampling(name, curve, peers) {
  const flat = (points) => points.flatMap(({ x, y, z }) => [x, y, z].slice(0, curve.dimension));
  for (const peer of peers) assertSame(sample(curve, COUNT), flat(peer()));
  const [ours, ...theirs] = race([() => sample(curve, COUNT), ...peers]);
  report(
    `sample, ${name} (${ours.toFixed(2)} ms): against the faster peer`,
    Math.min(...theirs) / ours,
    '×',
    { atLeast: 10 },
  );
}

function bareHorner([[x0, y0], [x1, y1], [x2, y2], [x3, y3]]) {
  const out = new Float64Array(2 * COUNT);
  const [ax, bx, cx] = [x3 - x0 + 3 * (x1 - x2), 3 * (x0 - 2 * x1 + x2), 3 * (x1 - x0)];
  const [ay, by, cy] = [y3 - y0 + 3 * (y1 - y2), 3 * (y0 - 2 * y1 + y2), 3 * (y1 - y0)];
  const step = 1 / (COUNT - 1);
  for (let i = 0; i < COUNT; i++) {
    const t = i * step;
    out[2 * i] = ((ax * t + bx) * t + cx) * t + x0;
    out[2 * i + 1] = ((ay * t + by) * t + cy) * t + y0;
  }
  return out;
}

function benchSampling() {
  const four = cloud(4, 2);
  const threeBezier = new CubicBezierCurve(...four.map((point) => new Vector2(...point)));
  sampling('Bézier', bezier(four), [
    () => threeBezier.getPoints(COUNT - 1),
    () => peerOf(four).getLUT(COUNT - 1),
  ]);
  assertSame(sample(bezier(four), COUNT), bareHorner(four));
  const [ours, bare] = race([() => sample(bezier(four), COUNT), () => bareHorner(four)]);
  report('sample, Bézier: time against a bare Horner loop', ours / bare, '×', { atMost: 3 });

  const hundred = cloud(100, 3);
  const loop = new CatmullRomCurve3(
    hundred.map((point) => new Vector3(...point)),
    true,
    'catmullrom',
    0.5,
  );
  sampling('Catmull-Rom', catmullRom(hundred, { closed: true }), [() => loop.getPoints(COUNT - 1)]);
  const [knots, weights] = [clampedKnots(100), hundred.map(() => 0.5 + random())];
  const nurbs = new NURBSCurve(
    3,
    knots,
    hundred.map((point, i) => new Vector4(...point, weights[i])),
  );
  sampling('NURBS', bspline(hundred, { knots, weights }), [() => nurbs.getPoints(COUNT - 1)]);
}

/** d3's Bézier points, written into a typed array as the engine's are. */
function d3Natural(points) {
  const out = new Float64Array(8 * (points.length - 1));
  let [at, penX, penY] = [0, ...points[0]];
  const curve = curveNatural({
    moveTo() {},
    bezierCurveTo(x1, y1, x2, y2, x, y) {
      out[at++] = penX;
      out[at++] = penY;
      out[at++] = x1;
      out[at++] = y1;
      out[at++] = x2;
      out[at++] = y2;
      out[at++] = penX = x;
      out[at++] = penY = y;
    },
  });
  curve.lineStart();
  for (const point of points) curve.point(point[0], point[1]);
  curve.lineEnd();
  return out;
}

function bytesAllocated(task) {
  const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  globalThis.gc();
  globalThis.gc();
  const before = used();
  const kept = task();
  return kept && used() - before;
}

function benchNatural() {
  const [points, tenfold] = [cloud(COUNT, 2), cloud(10 * COUNT, 2)];
  assertSame(cubicSpline(points).coefficients, d3Natural(points));
  const [ours, theirs] = race([() => cubicSpline(points), () => d3Natural(points)], 11);
  report(`natural spline (${ours.toFixed(1)} ms): against d3-shape`, theirs / ours, '×', { atLeast: 2 });
  const [little, much] = [points, tenfold].map((list) => bytesAllocated(() => cubicSpline(list)));
  report('natural spline, ten times the points: memory', much / little, '×', { atMost: 15 });
}

function benchMeasures() {
  const smooth = fixtures.curves.find(({ family, name }) => family === 'bezier' && name === 'degree 3');
  const lengths = [
    [smooth.arguments[0], smooth.length],
    [
      [
        [0, 0],
        [1, 1],
        [0, 1],
        [1, 0],
      ],
      2 * Math.SQRT2 - 1,
    ],
    [
      [
        [0, 0],
        [10, 0],
        [-10, 0],
        [20, 0],
      ],
      21.25,
    ],
  ];
  const worst = (measure) =>
    Math.max(...lengths.map(([points, length]) => Math.abs(measure(points) / length - 1)));
  const curves = Array.from({ length: 500 }, () => cloud(5, 2));
  const compare = (name, ours, theirs, errors) => {
    const times = race(
      [ours, theirs].map(
        (measure) => () => curves.forEach((points) => measure(points.slice(0, 4), points[4])),
      ),
    );
    report(
      `${name}: µs a call, ours / bezier-js`,
      times.map((time) => (2 * time).toFixed(1)).join(' / '),
      '',
    );
    report(
      `${name}: relative error, ours / bezier-js`,
      errors.map((error) => error.toExponential(0)).join(' / '),
      '',
    );
  };
  const lengthBy = [(points) => arcLength(bezier(points)), (points) => peerOf(points).length()];
  compare('arcLength', ...lengthBy, lengthBy.map(worst));
  const gapBy = [
    (points, target) => nearest(bezier(points), target).distance,
    (points, [x, y]) => peerOf(points).project({ x, y }).d,
  ];
  compare(
    'nearest',
    ...gapBy,
    gapBy.map((gap) => Math.abs(gap(smooth.arguments[0], smooth.target) / smooth.distance - 1)),
  );
}

export default function benchEngine() {
  heading('Engine, 100,000 points');
  benchSampling();
  benchNatural();
  benchMeasures();
}
