import { test } from 'vitest';
import { easingAt, monotoneSpline } from '../../../src/engine/index.ts';
import { monotone } from '../../fixtures/further.json';
import { expectClose } from '../../support/close.ts';

test.each(monotone)('case %# is SciPy’s PchipInterpolator', ({ points, knots, ts, at, slopes }) => {
  const curve = monotoneSpline(points, { knots });
  expectClose(
    ts.map((t) => curve.at(t)),
    at,
  );
  expectClose(
    knots.map((t) => curve.derivative(t)),
    slopes,
  );
});

test('a hold between two keys stays flat', () => {
  const knots = [0, 1, 3, 4];
  const curve = monotoneSpline([[0], [1], [1], [5]], { knots });
  expectClose(
    knots.map((t) => curve.derivative(t)),
    [4 / 3, 0, 0, 16 / 3],
  );
});

test('an easing curve’s t is not time', () =>
  expectClose(easingAt([0.25, 0.1], [0.25, 1], 0.5).value, 0.8024033876));
