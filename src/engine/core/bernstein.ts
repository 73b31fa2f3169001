// Scalar polynomials on [0, 1] in Bernstein form, Σ cᵢ·C(n,i)·uⁱ(1 − u)ⁿ⁻ⁱ.
// Unlike powers of u, this form stays accurate at high degree and when leading terms vanish.

export type Bernstein = readonly number[];

/** De Casteljau's algorithm. */
export function evaluate(coefficients: Bernstein, u: number): number {
  const row = coefficients.slice();
  for (let size = row.length - 1; size > 0; size--) {
    for (let i = 0; i < size; i++) row[i] = (1 - u) * row[i] + u * row[i + 1];
  }
  return row[0];
}

export function differentiate(coefficients: Bernstein): number[] {
  const degree = coefficients.length - 1;
  return degree === 0 ? [0] : coefficients.slice(1).map((value, i) => degree * (value - coefficients[i]));
}

export function split(coefficients: Bernstein, u: number): [number[], number[]] {
  const right = coefficients.slice();
  const left = [right[0]];
  for (let size = right.length - 1; size > 0; size--) {
    for (let i = 0; i < size; i++) right[i] = (1 - u) * right[i] + u * right[i + 1];
    left.push(right[0]);
  }
  return [left, right];
}

const pascal: number[][] = [[1]];

/** Row n of Pascal's triangle. */
export function binomials(n: number): readonly number[] {
  while (pascal.length <= n) {
    const above = pascal[pascal.length - 1];
    pascal.push([...above.map((value, i) => value + (above[i - 1] ?? 0)), 1]);
  }
  return pascal[n];
}

export function multiply(a: Bernstein, b: Bernstein): number[] {
  const [ofA, ofB] = [binomials(a.length - 1), binomials(b.length - 1)];
  const ofProduct = binomials(a.length + b.length - 2);
  const product = ofProduct.map(() => 0);
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) product[i + j] += ((ofA[i] * ofB[j]) / ofProduct[i + j]) * a[i] * b[j];
  }
  return product;
}

/** Σ aₖ·bₖ, for two vectors of polynomials. */
export function dotProduct(a: readonly Bernstein[], b: readonly Bernstein[]): number[] {
  return a
    .map((part, k) => multiply(part, b[k]))
    .reduce((sum, part) => sum.map((value, i) => value + part[i]));
}

/** From coefficients of 1, u, u², …: bᵢ = Σⱼ C(i,j)/C(n,j)·aⱼ. */
export function fromPowers(ascending: readonly number[]): number[] {
  const top = binomials(ascending.length - 1);
  return ascending.map((_, i) =>
    binomials(i).reduce((sum, ways, j) => sum + (ways / top[j]) * ascending[j], 0),
  );
}

function signChanges(coefficients: Bernstein): number {
  let changes = 0;
  let previous = 0;
  for (const value of coefficients) {
    const sign = Math.sign(value);
    if (sign * previous < 0) changes++;
    if (sign !== 0) previous = sign;
  }
  return changes;
}

/** The one root between ends of opposite sign: Newton's method, kept inside a shrinking bracket. */
function onlyRoot(coefficients: Bernstein): number {
  const slope = differentiate(coefficients);
  const rising = coefficients[0] < 0;
  let [low, high, u] = [0, 1, 0.5];
  for (let i = 0; i < 100; i++) {
    const value = evaluate(coefficients, u);
    if (value === 0) break;
    if (value < 0 === rising) low = u;
    else high = u;
    const newton = u - value / evaluate(slope, u);
    if (Math.abs(newton - u) <= 1e-15 * u) break;
    u = newton > low && newton < high ? newton : (low + high) / 2;
  }
  return u;
}

/**
 * Where the polynomial changes sign inside (0, 1), in order. A touching root may be listed too.
 * It has no more roots than its coefficients have sign changes, so halve until one is left.
 */
export function roots(coefficients: Bernstein, from = 0, to = 1): number[] {
  const changes = signChanges(coefficients);
  if (changes === 0) return [];
  if (changes === 1 && coefficients[0] !== 0 && coefficients[coefficients.length - 1] !== 0) {
    return [from + (to - from) * onlyRoot(coefficients)];
  }
  const middle = (from + to) / 2;
  if (to - from < 1e-15) return [middle];
  const [left, right] = split(coefficients, 0.5);
  return [...roots(left, from, middle), ...(right[0] === 0 ? [middle] : []), ...roots(right, middle, to)];
}
