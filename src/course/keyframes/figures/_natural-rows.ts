import { exact, type Fraction, type Point } from 'splinebook/engine';

/**
 * The natural spline's equations for the slopes, as the lesson writes them. Inner row i is
 * hᵢ·mᵢ₋₁ + 2(hᵢ₋₁ + hᵢ)·mᵢ + hᵢ₋₁·mᵢ₊₁ = 3(hᵢ·δᵢ₋₁ + hᵢ₋₁·δᵢ), and an end's is 2·own + neighbour = 3δ.
 */
export function naturalRows(keys: readonly Point[]): { left: Fraction[][]; right: Fraction[][] } {
  const last = keys.length - 1;
  const change = (i: number, axis: number): Fraction => exact(keys[i + 1][axis]).sub(exact(keys[i][axis]));
  const h = (i: number): Fraction => change(i, 0);
  const delta = (i: number): Fraction => change(i, 1).div(h(i));
  const rows = keys.map((_, i) => {
    if (i === 0 || i === last) return { band: [1, 2, 1].map(exact), mean: delta(Math.min(i, last - 1)) };
    const [before, after] = [h(i - 1), h(i)];
    const mean = after.mul(delta(i - 1)).add(before.mul(delta(i)));
    return { band: [after, before.add(after).mul(2), before], mean };
  });
  return {
    left: rows.map(({ band }, i) => keys.map((_, j) => band[j - i + 1] ?? exact(0))),
    right: rows.map(({ mean }) => [mean.mul(3)]),
  };
}
