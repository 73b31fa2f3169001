import { describe, expect, test } from 'vitest';
import * as engine from '../../src/engine/index.ts';
import fixtures from '../fixtures/scipy.json';
import { expectClose } from '../support/close.ts';

describe.each(fixtures.curves)('$family: $name', (fixture) => {
  const curve = engine[fixture.family](...fixture.arguments);

  test('has SciPy’s values and derivatives', () => {
    expect(curve.domain).toEqual(fixture.domain);
    for (const { t, derivatives } of fixture.values) {
      derivatives.forEach((expected, order) => expectClose(curve.derivative(t, order), expected));
    }
  });

  test('has the length, bounds and nearest point found by brute force', () => {
    expectClose(engine.arcLength(curve), fixture.length);
    const { min, max } = engine.bounds(curve);
    expectClose([min, max], [fixture.min, fixture.max]);
    const found = engine.nearest(curve, fixture.target);
    expectClose(found.distance, fixture.distance);
    expectClose(engine.distance(found.point, fixture.target), fixture.distance);
  });

  test('is sampled at equal steps, both ends included', () => {
    const [start, end] = fixture.domain;
    const expected = Array.from({ length: 25 }, (_, i) =>
      curve.at(i === 24 ? end : start + ((end - start) * i) / 24),
    );
    expectClose(engine.sample(curve, 25), expected, 1e-12);
  });
});

test.each(fixtures.patches)(
  'a $basis patch at ($s, $t) matches SciPy',
  ({ grid, basis, s, t, point, normal }) => {
    const surface = engine.patch(grid, { basis });
    expectClose([surface.at(s, t), surface.alongS(t).at(s), surface.alongT(s).at(t)], [point, point, point]);
    expectClose(surface.normal(s, t), normal);
  },
);
