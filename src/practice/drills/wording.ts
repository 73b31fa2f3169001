import { exact, type Rational } from '../../engine/index.ts';
import { readout } from '../../kit/display/layout.ts';
import { tuple } from '../../kit/display/numbers.ts';
import { symbol, type Content } from '../../kit/display/text.ts';

type Tuple = readonly Rational[];

export const point = (coordinates: Tuple): Content => tuple(coordinates.map(exact));

/** "p₀ = (1, 2), p₁ = (3, 4)". */
export const given = (names: readonly string[], points: readonly Tuple[]): Content =>
  points.map((item, i) => [i > 0 && ', ', readout(`${names[i]} = `, point(item))]);

export const indexed = (letter: string, points: readonly Tuple[], suffix = ''): Content =>
  given(
    points.map((_, i) => symbol(letter, i, suffix)),
    points,
  );
