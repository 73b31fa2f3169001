import { conditionMatrix, type Condition } from '../exact/bases.ts';
import { gaussJordan } from '../exact/inverse.ts';
import { transpose } from '../exact/matrix.ts';
import { exact, type Fraction } from '../exact/rational.ts';

/**
 * Coefficients (a, b, c, d), not all zero, of a cubic on which all four conditions read zero.
 * Adding it to a curve changes none of that curve's data. Conditions that fix a cubic have none.
 */
export function unseenCubic(conditions: readonly Condition[]): Fraction[] | undefined {
  const { dependent } = gaussJordan(transpose(conditionMatrix(conditions)));
  if (!dependent) return undefined;
  return conditions.map((_, i) => dependent.combination[i]?.neg() ?? exact(i === dependent.column ? 1 : 0));
}
