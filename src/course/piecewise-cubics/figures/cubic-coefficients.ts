import {
  add,
  differentiatePolynomial,
  evaluatePolynomial,
  exact,
  identity,
  norm,
  polynomialCurve,
  scale,
  transpose,
  type Point,
} from 'splinebook/engine';
import {
  defineFigure,
  field,
  formula,
  matrix,
  note,
  plane,
  readout,
  row,
  sayPoint,
  split,
  tuple,
} from 'splinebook/kit';

const LETTERS = ['a', 'b', 'c', 'd'];
/** c is the starting velocity and d the start, so they have the colours of m₀ and p₀. */
const LINKS = [4, 5, 2, 0];
/** The velocity is drawn at this share of its length. */
const ARROW = 1 / 3;
const SENTENCES = {
  point: 'Each column of $C$ is scaled by its power of $t$, and the four are added.',
  powers: "$C$ is unchanged. $T'$ holds $3t^2$, $2t$, 1 and 0.",
  coefficients: "$T$ is unchanged. The columns of $C'$ are 0, $3a$, $2b$ and $c$.",
};

/** Where each column's arrow ends when they are laid tip to tail: a + b + c + d, b + c + d, c + d and d. */
const tips = (columns: readonly Point[]): Point[] => columns.map((_, i) => columns.slice(i).reduce(add));

export default defineFigure({
  title: 'A cubic and its coefficient matrix',
  exact: true,
  fields: {
    columns: field.points(
      [
        [2, -5],
        [3, 1],
        [1, 4],
        [1, 1],
      ],
      {},
      'The columns a, b, c and d of C.',
    ),
    t: field.number(0.5, { min: 0, max: 1, step: 0.05 }, 'The parameter of the marked point.'),
    product: field.choice(
      'point',
      { point: '$C·T$', powers: "$C·T'$", coefficients: "$C'·T$" },
      'The product to show: the point, or the velocity in one of two ways.',
    ),
    products: field.toggle(true, 'Lets the reader switch between the products.'),
  },
  draw({ state: { columns, t, product, products }, start, set, ui }) {
    const rows = transpose(columns);
    const curve = polynomialCurve(rows);
    const [here, velocity] = [curve.at(t), curve.derivative(t)];
    const isVelocity = product !== 'point';

    const picture = plane({
      around: [[0, 0], ...tips(start.columns)],
      margin: 0.13,
      aspect: 1.25,
      grid: 'numbered',
    });
    picture.curve(curve, isVelocity ? { color: 'muted' } : {});
    tips(columns).forEach((tip, i, all) => {
      const move = (to: Point): void => set({ columns: columns.with(i, to) });
      const handle = {
        id: LETTERS[i].toUpperCase(),
        label: `$${LETTERS[i]}$`,
        link: LINKS[i],
        snap: 0.25,
        move,
      };
      if (i === 3) picture.handle({ ...handle, at: tip });
      else picture.vector({ ...handle, from: all[i + 1], vector: columns[i] });
    });
    if (isVelocity) {
      picture.scaleNote(ARROW, "$Q'$");
      picture.arrow(here, add(here, scale(velocity, ARROW)), {
        color: 'ink',
        width: 'thick',
        label: "$Q'(t)$",
      });
    }
    picture.dot(here, { color: 'ink', radius: 5, label: isVelocity ? undefined : '$Q(t)$' });

    const [ofC, ofT] = [Number(product === 'coefficients'), Number(product === 'powers')];
    const left = rows.map((coordinate) => differentiatePolynomial(coordinate, ofC));
    const powers = identity(4).map((power) => [
      evaluatePolynomial(differentiatePolynomial(power, ofT), t).valueOf(),
    ]);
    const result = rows.map((coordinate) =>
      evaluatePolynomial(differentiatePolynomial(coordinate, ofC + ofT), exact(t)),
    );
    const factors = formula(
      matrix(left, {
        name: ofC ? "$C'$" : '$C$',
        heads: ofC ? ['0', '$3a$', '$2b$', '$c$'] : LETTERS.map((letter) => `$${letter}$`),
        column: (j) => (j >= ofC ? { link: LINKS[j - ofC] } : undefined),
        tall: true,
      }),
      matrix(powers, { name: ofT ? "$T'$" : '$T$', digits: 3 }),
    );
    const answer = readout(isVelocity ? "$Q'(t)$ = " : '$Q(t)$ = ', tuple(result.map(Number), 3));
    const isAtRest = isVelocity && norm(velocity) < 1e-9;
    const sentence = isAtRest ? 'The velocity is zero here, so it has no arrow.' : SENTENCES[product];
    return {
      body: split(
        [picture, row(ui.slider('t', '$t$'))],
        [products && row(ui.choice('product', 'Product')), factors, row(answer), products && note(sentence)],
      ),
      description:
        `The cubic with ${columns.map((column, i) => `${LETTERS[i]} = ${sayPoint(column)}`).join(', ')}. ` +
        `The marked point is at ${sayPoint(here, 3)}, with velocity ${sayPoint(velocity, 3)}.`,
    };
  },
});
