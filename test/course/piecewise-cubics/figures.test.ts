import { describe, expect, test } from 'vitest';
import cubicCoefficients from '../../../src/course/piecewise-cubics/figures/cubic-coefficients.ts';
import cubicDrawingLoop from '../../../src/course/piecewise-cubics/figures/cubic-drawing-loop.ts';
import fourEndWishes from '../../../src/course/piecewise-cubics/figures/four-end-wishes.ts';
import polynomialOrSpline from '../../../src/course/piecewise-cubics/figures/polynomial-or-spline.ts';
import splinePieces from '../../../src/course/piecewise-cubics/figures/spline-pieces.ts';
import { drive } from '../../support/drive.ts';

const numbers = (view): number[] => view.values().map(Number);

describe('polynomial-or-spline', () => {
  // From SciPy's BarycentricInterpolator and natural CubicSpline.
  test.each([
    [9, 2.31962],
    [11, 5.14614],
    [13, 17.65172],
  ])('through %i points the polynomial overshoots, and the spline barely does', (length, expected) => {
    const heights = Array.from({ length }, (_, i) => Number(2 * i === length - 1));
    const [polynomial, spline] = numbers(drive(polynomialOrSpline, { heights })).slice(-2);
    expect(polynomial).toBeCloseTo(expected, 4);
    expect(spline).toBeCloseTo(0.137, 2);
  });

  test('a drag moves both curves', () => {
    const view = drive(polynomialOrSpline);
    view.handle('P4').move([4, 0]);
    expect(numbers(view).slice(-2)).toEqual([0, 0]);
  });

  test('the polynomial can be shown alone', () => {
    expect(drive(polynomialOrSpline, { pieces: false }).description()).not.toContain('spline');
  });
});

describe('spline-pieces', () => {
  test.each([
    [2.5, 1, 0.25],
    [5.5, 2, 0.5],
    [50, 3, 1],
  ])('t = %f is in segment %i at u = %f', (t, index, u) => {
    expect(drive(splinePieces, { t }).description()).toContain(`segment ${index}, where u = ${u}.`);
  });

  test('a knot cannot pass its neighbour', () => {
    const view = drive(splinePieces);
    view.handle('P1').move([8, 3]);
    expect(view.description()).toContain('knots at 0, 3.5, 4, 7, 9');
    expect(() =>
      drive(splinePieces, {
        pins: [
          [1, 0],
          [1, 2],
        ],
      }),
    ).toThrow(/must increase/);
  });
});

describe('four-end-wishes', () => {
  test.each([
    ['line', 2, '(5, 0)'],
    ['quadratic', 3, '(6, −7)'],
    ['cubic', 4, '(4, 7)'],
  ])('a %s meets %i wishes', (kind, granted, arrival) => {
    const said = drive(fourEndWishes, { kind }).description();
    expect(said).toContain(`meets ${granted} of the 4`);
    expect(said).toContain(`arrives with ${arrival}`);
  });

  test('says when a low degree is lucky', () => {
    const view = drive(fourEndWishes);
    view.handle('M1').move([7, -7 / 3]);
    expect(view.description()).toContain('meets 4 of the 4 wishes. That is luck');
  });
});

describe('cubic-coefficients', () => {
  test.each([
    ['point', [2, 3, 1, 1, -5, 1, 4, 1], [0.125, 0.25, 0.5, 1], [2.5, 2.625]],
    ['powers', [2, 3, 1, 1, -5, 1, 4, 1], [0.75, 1, 1, 0], [5.5, 1.25]],
    ['coefficients', [0, 6, 6, 1, 0, -15, 2, 4], [0.125, 0.25, 0.5, 1], [5.5, 1.25]],
  ])('shows both factors and the answer for %s', (product, left, right, answer) => {
    expect(numbers(drive(cubicCoefficients, { product })).slice(-14)).toEqual([...left, ...right, ...answer]);
  });

  test('a change in c moves the far end by as much', () => {
    const view = drive(cubicCoefficients, { t: 1, products: false });
    expect(numbers(view).slice(-2)).toEqual([7, 1]);
    view.handle('C').move([0, 5]);
    expect(numbers(view).slice(-2)).toEqual([5, 1]);
  });

  test('d moves the point and leaves the velocity', () => {
    const view = drive(cubicCoefficients);
    view.handle('D').move([2, 0]);
    expect(view.description()).toContain('at (3.5, 1.625), with velocity (5.5, 1.25)');
  });
});

describe('cubic-drawing-loop', () => {
  test('finds a point, and then draws to it', () => {
    const view = drive(cubicDrawingLoop, { lines: 2, step: 0 });
    view.press('Next');
    expect(view.description()).toMatch(/0 of its 2 lines drawn.*next point of the curve is at \(2, 3\)/);
    view.press('Next');
    expect(view.description()).toContain('1 of its 2 lines drawn');
  });

  test('n lines take n + 1 points', () => {
    expect(drive(cubicDrawingLoop, { step: 120 }).description()).toContain('8 lines from 9 points');
  });
});
