import { describe, expect, test } from 'vitest';
import conicWeight from '../../../src/course/nurbs/figures/conic-weight.ts';
import coxDeBoor from '../../../src/course/nurbs/figures/cox-de-boor.ts';
import exactCircle from '../../../src/course/nurbs/figures/exact-circle.ts';
import homogeneousLift from '../../../src/course/nurbs/figures/homogeneous-lift.ts';
import knotVector from '../../../src/course/nurbs/figures/knot-vector.ts';
import perspectiveWeights from '../../../src/course/nurbs/figures/perspective-weights.ts';
import { drive } from '../../support/drive.ts';

const numbers = (view) => view.values().map(Number);
const near = (values, digits = 8) => values.map((value) => expect.closeTo(value, digits));

describe('knot-vector', () => {
  test('each repeat of a knot costs one derivative', () => {
    const view = drive(knotVector);
    expect(view.description()).toContain('At 2 it is C2');
    for (const [id, verdict] of [
      ['K4', 'is C1'],
      ['K6', 'is C0'],
      ['K7', 'breaks'],
    ]) {
      view.handle(id).move([2, 0]);
      expect(view.description()).toContain(`At 2 it ${verdict}`);
    }
  });

  test('equal knots each have a place, and any of them can leave either way', () => {
    const knots = [0, 0, 0, 0, 2, 2, 2, 2, 5, 5, 5, 5];
    const piled = drive(knotVector, { knots });
    expect(new Set(knots.map((_, i) => String(piled.handle(`K${i}`).shown))).size).toBe(12);
    for (const id of ['K4', 'K5', 'K6', 'K7'])
      for (const to of [1, 3]) {
        const view = drive(knotVector, { knots });
        view.handle(id).move([to, 0]);
        expect(view.handle(id).at[0]).toBe(to);
        expect(view.description()).toContain('At 2 it is C0');
      }
  });

  test('a knot hops over a full pile, and stops short of one at the end', () => {
    const view = drive(knotVector, { knots: [0, 0, 0, 1.5, 2, 2, 2, 2, 5, 5, 5, 5] });
    view.handle('K3').move([2, 0]);
    view.handle('K3').move([5, 0]);
    expect(view.handle('K3').at[0]).toBe(2.5);
  });

  test('refuses knots that do not suit the points', () => {
    expect(() => drive(knotVector, { knots: [0, 1, 2, 3, 4, 5, 6, 7] })).toThrow(/12 numbers/);
    expect(() => drive(knotVector, { knots: [0, 0, 0, 0, 0, 2, 3, 4, 5, 5, 5, 5] })).toThrow(/repeat/);
  });
});

describe('cox-de-boor', () => {
  test('shows the worked example', () => {
    expect(numbers(drive(coxDeBoor))).toEqual(expect.arrayContaining(near([2 / 3, 1 / 2])));
  });

  // SciPy: BSpline.basis_element on the knots 0, 1, 3, 4, 5, at t = 2.
  test.each([
    [1, 1 / 2],
    [2, 2 / 3],
    [3, 11 / 24],
  ])('degree %i', (degree, expected) => {
    expect(numbers(drive(coxDeBoor, { degree }))[4]).toBeCloseTo(expected, 8);
  });

  test('drops a term with a zero denominator, and says so', () => {
    const view = drive(coxDeBoor, { degree: 1, knots: [1, 1, 3, 4, 5] });
    expect(numbers(view).slice(0, 5)).toEqual([0, 0, 0.5, 1, 0.5]);
    expect(view.text()).toContain('counts as 0');
  });

  test('includes the right end', () => {
    expect(numbers(drive(coxDeBoor, { degree: 3, knots: [0, 4, 4, 4, 4], t: 4 }))[4]).toBe(1);
  });
});

test('homogeneous-lift divides the lifted point by W', () => {
  const view = drive(homogeneousLift, {
    points: [
      [1, 0],
      [1, 1],
      [0, 1],
    ],
    weights: [1, 1, 2],
    t: 0.5,
  });
  expect(numbers(view).slice(-5)).toEqual(near([0.75, 1, 1.25, 0.6, 0.8]));
});

describe('conic-weight', () => {
  test.each([
    [0.5, 'Ellipse', 2 / 3],
    [1, 'Parabola', 1],
    [3, 'Hyperbola', 1.5],
  ])('weight %d', (weight, kind, height) => {
    const view = drive(conicWeight, { weight });
    expect(view.description()).toContain(kind);
    expect(numbers(view).slice(-2)).toEqual(near([0, height]));
  });

  test('explains points in line', () => {
    const view = drive(conicWeight);
    view.handle('P1').move([1, 0]);
    expect(view.text()).toContain('in line');
  });
});

test('exact-circle: the cubic misses, and the NURBS does not', () => {
  expect(numbers(drive(exactCircle))).toEqual([expect.closeTo(0.02725, 4), 0]);
  expect(numbers(drive(exactCircle, { reach: 0.55192 }))).toEqual([expect.closeTo(0.0197, 4), 0]);
});

test('perspective-weights: the projected points give the image only with depths as weights', () => {
  const view = drive(perspectiveWeights);
  expect(numbers(view).at(-1)).toBeCloseTo(0.56, 2);
  view.set({ weighted: true });
  view.handle('P2').move([-3, -1]);
  expect(numbers(view)).toEqual([1.25, 6.5, 1, 1.25]);
  expect(view.text()).toContain('Same curve');
});

test('a figure can open with its one idea', () => {
  expect(drive(knotVector, { basis: false }).text()).not.toContain('The share');
  expect(drive(coxDeBoor, { editable: false }).text()).not.toContain('Knots:');
  const arc = drive(conicWeight, { weight: 3, whole: false, denominator: false });
  expect(arc.text()).not.toContain('is zero twice');
  expect(numbers(arc).slice(-2)).toEqual(near([0, 1.5]));
});
