import { expect, test } from 'vitest';
import { batchFacets } from '../../src/kit/view/facets.ts';

const facet = (x, column, light) => ({
  corners: [
    [x, 0],
    [x + 1, 0],
    [x + 1, 1],
    [x, 1],
  ],
  row: 0,
  column,
  isBack: false,
  light,
});
const painted = (facets) =>
  batchFacets(facets).map(({ outlines }) =>
    outlines.map((corners) => facets.findIndex((one) => one.corners === corners)),
  );

test('facets of one shade that hide nothing share a path', () => {
  expect(painted([facet(0, 0, 0.9), facet(1, 1, 0.2), facet(2, 2, 0.9)])).toEqual([[1], [0, 2]]);
});

test('a facet is painted after one that it hides, whatever their shades', () => {
  expect(painted([facet(0, 0, 0.9), facet(0.5, 9, 0.2), facet(0.7, 20, 0.9)])).toEqual([[0], [1], [2]]);
});
