import figures from 'virtual:splinebook/figures';
import { runInNewContext } from 'node:vm';
import { DOMParser } from 'linkedom';
import { describe, expect, test } from 'vitest';
import {
  floatMatrix,
  multiply,
  nearest,
  splineBasis,
  splineCurve,
  weightedSum,
} from '../../src/engine/index.ts';
import { readState } from '../../src/kit/figure.ts';
import { Typesetter } from '../../src/compiler/tex/typeset.ts';
import { readDrawing, toDocument } from '../../src/playground/document.ts';
import { toCsv } from '../../src/playground/export/csv.ts';
import { toScript } from '../../src/playground/export/script.ts';
import { toSvg } from '../../src/playground/export/svg.ts';
import { importText } from '../../src/playground/import/index.ts';
import { workingFor, workingInTex } from '../../src/playground/working.ts';
import { expectClose, written } from '../support/close.ts';

const KINDS = [
  { family: 'hermite' },
  { family: 'bezier' },
  { family: 'bezier', degree: 4 },
  { family: 'catmull-rom', tension: 0.25 },
  { family: 'catmull-rom', alpha: 0.5 },
  { family: 'cubic-spline', ends: 'not-a-knot' },
  { family: 'bspline', degree: 2, clamped: false },
  { family: 'nurbs', weights: [1, 3, 0.5, 1, 2] },
].flatMap((kind) => [kind, { ...kind, closed: true }]);
KINDS.push(
  { family: 'bspline', knots: [0, 0, 0.5, 1, 2.5, 3, 3, 4, 9] },
  { family: 'cubic-spline', knots: [0, 1, 3, 4, 7] },
);

describe.each(KINDS)('%j', (kind) => {
  const drawing = readDrawing(kind);
  const curve = splineCurve(drawing);
  const places = Array.from({ length: curve.segmentCount }, (_, index) =>
    [0, 0.3, 1].map((u) => ({ index, u, point: curve.at(curve.parameter(index, u)) })),
  ).flat();

  test('the exported function, SVG and document give the same curve', () => {
    const curvePoint = runInNewContext(`${toScript(curve)}; curvePoint`);
    for (const { index, u, point } of places)
      expectClose([...curvePoint(curve.parameter(index, u))], point, 1e-12);

    const [, d] = / d="([^"]+)"/.exec(toSvg(drawing, curve));
    const corners = d.match(/[-\d.e]+,[-\d.e]+/g).map((pair) => pair.split(',').map(Number));
    if (curve.rational || curve.degree > 3) {
      const middles = corners.slice(1).map((corner, i) => weightedSum([corner, corners[i]], [0.5, 0.5]));
      expect(Math.max(...middles.map((middle) => nearest(curve, middle).distance))).toBeLessThan(2e-4);
    } else {
      expect(d).toMatch(/^M[^A-Z]+(C[^A-Z]+)+Z?$/);
      const bernstein = (u) => [(1 - u) ** 3, 3 * u * (1 - u) ** 2, 3 * u * u * (1 - u), u ** 3];
      for (const { index, u, point } of places)
        expectClose(weightedSum(corners.slice(3 * index, 3 * index + 4), bernstein(u)), point);
    }
    expect(importText(JSON.stringify(toDocument(drawing)), readDrawing({ closed: true })).drawing).toEqual(
      drawing,
    );
  });

  test('the working multiplies out to the curve, in every layout', () => {
    for (const { index, u, point } of places) {
      const { matrices } = workingFor(drawing, curve, index, 'columns');
      const values = floatMatrix(matrices[2].rows).map((row) => row.reduce((sum, entry) => sum * u + entry));
      expectClose(
        values.slice(0, 2).map((value) => value / (values[2] ?? 1)),
        point,
      );
    }
    for (const layout of ['columns', 'rows', 'ascending']) {
      const working = workingFor(drawing, curve, 0, layout);
      const [a, b, product] = working.matrices.map(({ rows }) => rows);
      expectClose(floatMatrix(multiply(a, b)), floatMatrix(product));
      for (const [, tex] of workingInTex(working).matchAll(/^\\\[(.*?)\\\]$/gms))
        expect(new Typesetter().html(tex, true)).toContain('katex');
    }
  });

  if (kind.family !== 'hermite') {
    test('the basis functions weight the points into the curve', () => {
      const basis = splineBasis(drawing);
      for (const { index, u, point } of places)
        expectClose(weightedSum(drawing.points, basis.at(curve.parameter(index, u))), point);
    });
  }
});

test('the working for the five points is exact', () => {
  const drawing = readDrawing({});
  const { matrices, system } = workingFor(drawing, splineCurve(drawing), 0, 'columns');
  expect(written(matrices[0].rows)).toBe('0 1 23/28 19/14; 0 2 9/4 3/2');
  expect(written(system[2].rows)).toBe('3 6; 9 9; 15 3; 15 -9; 6 -9');
});

test('samples are spaced by t or by distance', () => {
  const curve = splineCurve(
    readDrawing({
      family: 'bezier',
      points: [
        [0, 0],
        [0, 0],
        [12, 16],
      ],
    }),
  );
  expect(toCsv(curve, 3, 't')).toBe('t,x,y\n0,0,0\n0.5,3,4\n1,12,16\n');
  expectClose(toCsv(curve, 3, 'distance').split('\n')[2].split(',').map(Number), [10, Math.SQRT1_2, 6, 8]);
});

test('names stay text in the SVG', () => {
  const name = `</text><script>alert("&'")</script>`;
  const drawing = readDrawing({ names: [name, '', '', '', ''] });
  const svg = new DOMParser().parseFromString(toSvg(drawing, splineCurve(drawing)), 'image/svg+xml');
  expect([svg.querySelector('script'), svg.querySelector('text').textContent]).toEqual([null, name]);
});

test('every spline that a figure offers opens in the playground', async () => {
  const offering = (await Promise.all(figures.names.map(figures.load))).filter((figure) =>
    figure.spline?.(readState(figure, {})),
  );
  expect(offering.length).toBeGreaterThan(40);
  for (const figure of offering)
    expect(readDrawing(figure.spline(readState(figure, {}))).points.length, figure.title).toBeGreaterThan(1);
});
