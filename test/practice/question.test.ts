import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEEPER_TAGS } from '../../src/compiler/tree/exercise-tags.ts';
import { exact } from '../../src/engine/index.ts';
import { spokenContent } from '../../src/kit/index.ts';
import { judgeAgainst } from '../../src/practice/answers/judge.ts';
import { contextFor, read } from '../support/exercises.ts';

const r = String.raw;
const part = (name, value, { mistakes = [], options = [], ...props } = {}) => ({
  name,
  ...(value !== undefined && { value }),
  ...props,
  [DEEPER_TAGS]: {
    Mistake: mistakes.map((wrong) => ({ value: wrong })),
    Option: options.map((correct) => ({ correct, why: '' })),
  },
});
const question = (values, inner, props, phase) =>
  read({
    tag: 'Question',
    props: { vary: typeof values === 'function' ? values : () => values, ...props },
    inner,
    phase,
  });

async function judged(asked, fields, context) {
  const { kind, spec, points } = await asked;
  const { state, score, parts = [] } = await kind.judge(spec, fields, contextFor(context));
  return {
    state,
    points: Number((score * points).toFixed(6)),
    parts: parts.map((one) => (one.isFollowThrough ? 'follows' : one.state)).join(' '),
    says: parts.map(({ message }) => spokenContent(message)),
    mistakes: parts.map(({ mistake }) => mistake),
  };
}

describe('the natural spline through 0, 3, −3', () => {
  // By hand: b = (9, −9, −18), s = (21/4, −3/2, −33/4), and Q(1/2) = 3/2 + 27/32.
  const asked = question({ p: [0, 3, -3] }, [
    part('b', '3(p[1] - p[0], p[2] - p[0], p[2] - p[1])'),
    part('s', '[2 1 0; 1 4 1; 0 1 2]^-1 b', { points: 3, mistakes: ['b/4'] }),
    part('middle', '(p[0] + p[1])/2 + (s[0] - s[1])/8', { points: 2 }),
  ]);
  const RIGHT = { b: '9, -9, -18', s: '21/4, -3/2, -33/4', middle: '75/32' };
  // With b = (12, 0, 0), the rows give s = (7, −2, 1), and then Q(1/2) = 3/2 + 9/8.
  const SLIP = { b: '12, 0, 0', s: '7, -2, 1', middle: '21/8' };

  test.each([
    ['all right', RIGHT, 'right', 6, 'right right right'],
    ['the last wrong', { ...RIGHT, middle: '2' }, 'partial', 4, 'right right wrong'],
    ['one slip, carried on', SLIP, 'partial', 5, 'wrong follows follows'],
    ['a slip, and then the true answers', { ...RIGHT, b: SLIP.b }, 'partial', 5, 'wrong right right'],
    ['two slips', { b: SLIP.b, s: '8, 0, 0', middle: '5/2' }, 'partial', 2, 'wrong wrong follows'],
    [
      'a slip that is not carried on correctly',
      { ...SLIP, middle: '3' },
      'partial',
      3,
      'wrong follows wrong',
    ],
    ['a slip, with the middle part left out', { ...SLIP, s: '' }, 'partial', 2, 'wrong open follows'],
    ['nothing to follow from', { middle: SLIP.middle }, 'wrong', 0, 'open open wrong'],
    ['an unreadable answer to follow from', { ...SLIP, b: '12, 0' }, 'partial', 2, 'open wrong follows'],
    ['only the first', { b: RIGHT.b }, 'partial', 1, 'right open open'],
    ['nothing', {}, 'open', 0, 'open open open'],
  ])('%s', async (_, fields, state, points, parts) =>
    expect(await judged(asked, fields)).toMatchObject({ state, points, parts }),
  );

  test('says which answer a part follows from, or fails to', async () => {
    expect((await judged(asked, SLIP)).says[2]).toMatch(
      /^It follows from your answer to \(a\), and a slip costs you only once/,
    );
    expect((await judged(asked, { ...SLIP, middle: '3' })).says[2]).toMatch(
      /^It does not follow from your answer to \(a\)/,
    );
  });

  test('does not blame a slip that the student did not carry on', async () =>
    expect((await judged(asked, { ...RIGHT, b: SLIP.b, middle: '1' })).says[2]).toBe(
      'Your number is too low.',
    ));

  test('names a mistake that is made with the student’s own numbers', async () =>
    expect((await judged(asked, { b: SLIP.b, s: '3, 0, 0' })).mistakes[1]).toBe(0));
});

test('an answer that is worked out from a right but rounded one earns its points, and is told that it is not the true value', async () => {
  const asked = question({}, [part('third', '1/3'), part('rest', '1000(1/2 - third)')]);
  expect(await judged(asked, { third: '0.333', rest: '167.0' })).toMatchObject({
    state: 'right',
    says: ['', expect.stringContaining('it is not the true value')],
    parts: 'right follows',
  });
  expect((await judged(asked, { third: '0.333', rest: '167.4' })).parts).toBe('right wrong');
});

test('a student’s answer that leaves a later part with no value earns nothing there, and stops nothing', async () => {
  const asked = question({}, [
    part('a', '2'),
    part('b', '1/a'),
    part('c', 'b + 1', { mistakes: ['1/(b - 3)'] }),
  ]);
  expect((await judged(asked, { a: '0', b: '0', c: '1' })).parts).toBe('wrong wrong follows');
  expect((await judged(asked, { a: '0', c: '3/2' })).parts).toBe('wrong open right');
  expect((await judged(asked, { a: '2', b: '3', c: '4' })).parts).toBe('right wrong follows');
});

test('formulas are followed through, and so are their derivatives', async () => {
  const T = { variables: ['t'] };
  const asked = question({ a: 2 }, [part('f', 'a t^3', T), part('v', "f'(t)", T), part('at', 'v(2) + f(1)')]);
  expect((await judged(asked, { f: '2t^3', v: '6t^2', at: '26' })).state).toBe('right');
  expect((await judged(asked, { f: '5t^2', v: '10t', at: '25' })).parts).toBe('wrong follows follows');
  expect((await judged(asked, { f: '1/t', v: '-1/t^2', at: '3/4' })).parts).toBe('wrong wrong follows');
});

test.each([
  ['A p', '(5, 11)'],
  ['p A', '(7, 10)'],
  ['A^2', '[7 10; 15 22]'],
  ['A^-1', '[-2 1; 3/2 -1/2]'],
  ['A^T', '[1 3; 2 4]'],
  ['A[1][0] p[1]', '6'],
  ['A[0]', '(1, 2)'],
  ['p p', '5'],
  ['abs(p + (2, 2))', '5'],
  ['2 p[0] a', '6'],
  ['aA[0][1] + y0', '6 + 1/7'],
  ['[a 1; 0 a] p', '(5, 6)'],
  ['1.25a', '3.75'],
])('the value %s is %s', async (value, answer) => {
  const values = { A: [[1, 2], [3, 4]], p: [1, 2], a: 3, y0: exact(1).div(7) }; // prettier-ignore
  expect((await judged(question(values, [part('x', value)]), { x: answer })).state).toBe('right');
});

test('a choice may have another right option in each variant, and its boxes do not show which', async () => {
  const asked = question(
    (dice) => ({ n: dice.between(1, 2) }),
    ({ n }) => [part('pick', undefined, { options: [true, n === 2, false] })],
  );
  const { spec } = await asked;
  expect([spec.count, spec.parts[0].hasSeveral]).toEqual([2, true]);
  const states = await Promise.all(
    ['1', '2'].map(async (seed) => (await judged(asked, { seed, 'pick-1': '1' })).state),
  );
  expect(states.sort()).toEqual(['right', 'wrong']);
});

test('its own points are shared among its parts', async () =>
  expect(
    (await judged(question({}, [part('a', '1', { points: 3 }), part('b', '2')], { points: 10 }), { a: '1' }))
      .points,
  ).toBe(7.5));

describe('variants', () => {
  const vary = (dice) => ({ a: dice.between(1, 1000) });
  const numbersOf = ({ variants }) => variants.map(({ values }) => values.a);

  test('are all different, and no more than there are or than are asked for', async () => {
    const few = numbersOf(await question((dice) => ({ a: dice.between(2, 9) }), [part('x', 'a')]));
    expect(few.sort()).toEqual([2, 3, 4, 5, 6, 7, 8, 9]);
    expect(new Set(numbersOf(await question(vary, [part('x', 'a')], { variants: 12 }))).size).toBe(12);
  });

  test('keep their numbers, because seeds are printed and homework is marked later', async () => {
    const [lesson, homework] = [undefined, 'open'].map((phase) =>
      question(vary, [part('x', 'a')], { variants: 5 }, phase),
    );
    expect([numbersOf(await lesson), numbersOf(await homework)]).toMatchInlineSnapshot(`
      [
        [
          718,
          998,
          346,
          760,
          551,
        ],
        [
          623,
          441,
          147,
          801,
          930,
        ],
      ]
    `);
  });

  test('go by the seed in a lesson, and by the student alone in homework', async () => {
    const [lesson, homework] = [undefined, 'instant'].map((phase) =>
      question(vary, [part('x', 'a')], {}, phase),
    );
    const third = String(numbersOf(await lesson)[2]);
    const states = await Promise.all(
      ['3', '33', '4', 'x'].map(async (seed) => (await judged(lesson, { seed, x: third })).state),
    );
    expect(states).toEqual(['right', 'right', 'wrong', 'open']);
    // Ada's seed for "q" is 1,495,855,062, which is 12 more than a multiple of 30.
    const fields = { seed: '3', x: String(numbersOf(await homework)[11]) };
    expect([
      (await judged(homework, fields, { student: ' ADA' })).state,
      (await judged(homework, fields, { student: 'Bo' })).state,
    ]).toEqual(['right', 'wrong']);
  });
});

test.each([
  [r`\var{one}t^2 + \var{m}t + \var{zero}`, 't^2 - 3t'],
  [r`\var{zero}t^2 + \var{minus}t - \var{m}`, '-t + 3'],
  [r`y = \var{zero}t^2 + \var{zero}t`, 'y = 0'],
  [r`y = \var{zero} + \var{zero}(t - 1) + \var{one}(t - 1)^2`, 'y = (t - 1)^2'],
  [r`-\var{m}t - \var{minus}\sin t`, r`3t + \sin t`],
  [r`(t - \var{m})^2 (t - \var{zero})^2 f(t - \var{zero})`, '(t + 3)^2 t^2 f(t)'],
  [r`5 - \var{m} + \var{m} + \var{zero}`, '5 - (-3) - 3 + 0'],
  [r`\var{m}^2 + \var{half}^2`, r`(-3)^2 + \left(\tfrac{1}{2}\right)^2`],
  [r`2\var{two} + \var{two}\var{m} + 2 \cdot \var{m}`, r`2 \cdot 2 + 2(-3) + 2 \cdot (-3)`],
  [r`2\var{one}t + \var{two}\frac12`, r`2t + 2 \cdot \frac12`],
  [
    r`t^\var{one} + t^{\var{one}} + t^\var{m} + p_\var{one} + 2^{\var{one}}`,
    't + t + t^{-3} + p_{1} + 2^{1}',
  ],
  [r`C^{\var{one}}, P_0^{\var{one}}`, 'C^{1}, P_0^{1}'],
  [r`t \pm \var{zero} \mp \var{m}`, r`t \pm 0 \mp (-3)`],
  [r`\var{one}! + \own\var{m} + |\var{minus}t + \var{zero}|`, r`1! + \own(-3) + |-t|`],
  [r`\int t + \var{zero}\,dx + \int \var{one}\,dx`, r`\int t\,dx + \int 1\,dx`],
  [r`x + \var{one}\;(x > 0)`, r`x + 1\;(x > 0)`],
  [r`{\var{m}}^2 + {\var{one}}t + {\var{zero}}t`, '{(-3)}^2 + {1}t + {0}t'],
  [r`\frac\var{m}\var{two}`, r`\frac{-3}{2}`],
  [r`\frac{d}{dx}\var{two}x`, r`\frac{d}{dx}2x`],
  [r`\var{1.15:1}, \var{40/3:3s}, \var{two:3s}`, '1.2, 13.3, 2.00'],
  [r`\int_0^1 \var{two}t\,dt + \cos \var{one}t`, r`\int_0^1 2t\,dt + \cos t`],
  [r`\frac{\var{one}t + \var{m}}{\var{one}}`, r`\frac{t - 3}{1}`],
  [r`\var{one}\,\mathrm{m} \le \var{one}\,x`, r`1\,\mathrm{m} \le \,x`],
  [r`f(\var{zero}) = \var{one} \pm \var{m}`, r`f(0) = 1 \pm (-3)`],
  [
    r`\begin{bmatrix}\var{m} & \var{one}t \\ \var{zero} & \var{one}\end{bmatrix}`,
    r`\begin{bmatrix}-3 & t \\ 0 & 1\end{bmatrix}`,
  ],
  [r`t + \pt{0}{\var{m}}`, r`t + \pt{0}{(-3)}`],
  [r`\text{at \var{half} s}`, r`\text{at }\tfrac{1}{2}\text{ s}`],
  [
    r`\var{third}, \var{tenth}, \var{root}, \var{third:2}, \var{m/6}`,
    r`\tfrac{1}{3}, 0.35, 1.41421, 0.33, -\tfrac{1}{2}`,
  ],
  [r`\var{p} + \var{m}\var{p}`, '(1, -2) - 3(1, -2)'],
  [r`\var{p^T}`, r`\left[\begin{array}{c} 1 \\ -2 \end{array}\right]`],
  [r`\var{f} = 2\var{f'(t)}`, 't^{2} - 3t = 2(2t - 3)'],
  [r`\var{g}`, r`\dfrac{1}{t - 3}`],
  [r`\var{name}(t)`, r`\sin(t)`],
])('%s is set as %s', async (tex, shown) => {
  const values = {
    zero: 0,
    one: 1,
    minus: -1,
    two: 2,
    m: -3,
    half: 0.5,
    third: 1 / 3,
    tenth: 0.35,
    root: Math.SQRT2,
    p: [1, -2],
    name: r`\sin`,
  };
  const T = { variables: ['t'] };
  const { kind, spec } = await question(values, [
    part('f', 'one t^2 + m t', T),
    part('g', 'one/(one t + m)', T),
  ]);
  const bare = (text) => text.replace(/\s+/g, '');
  expect(bare(kind.variation.fill(tex, spec, 0, values))).toBe(bare(shown));
});

test('setting values never changes what a formula is worth, and never leaves "+ -" or "1t"', async () => {
  const numbers = { zero: 0, one: 1, minus: -1, two: 2, m: -3, half: -0.5 };
  const { kind, spec } = await question(numbers, [part('x', '1')]);
  const use = fc.constantFrom(...Object.keys(numbers)).map((name) => r`\var{${name}}`);
  const { sum } = fc.letrec((tie) => ({
    factor: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('t', 't^2', r`\sin(t)`),
      use,
      use.map((value) => `${value}^2`),
      tie('sum').chain((inside) =>
        fc.constantFrom(
          `(${inside})`,
          `(${inside})^2`,
          // Bars inside bars have two readings.
          inside.includes('|') ? `(${inside})` : `|${inside}|`,
          r`\frac{${inside}}{7}`,
        ),
      ),
    ),
    term: fc.tuple(
      fc.oneof(use, fc.constantFrom('', '5')),
      tie('factor'),
      fc.constantFrom('', '', '/4', r` \cdot t`),
    ),
    sum: fc
      .array(fc.tuple(fc.constantFrom('+', '-'), tie('term')), { minLength: 1, maxLength: 3 })
      .map((terms) =>
        terms
          .map(([sign, term]) => `${sign} ${term.join('')}`)
          .join(' ')
          .replace(/^\+ /, ''),
      ),
  }));
  const holds = (tex) => {
    const [tidy, plain] = [
      kind.variation.fill(tex, spec, 0, numbers),
      tex.replace(/\\var\{(\w+)\}/g, (_, name) => `(${numbers[name]})`),
    ];
    fc.pre(tidy.length < 300 && plain.length < 300 && !/(?<![\w}])5\\frac/.test(tex));
    expect(tidy).not.toMatch(/[+-]\s*[+-]|(?<![\d{])1\s*t/);
    expect(
      judgeAgainst(tidy, { value: plain, variables: { t: null } }).state,
      `${plain} is set as ${tidy}`,
    ).toBe('right');
  };
  await fc.assert(fc.property(sum, holds), { seed: 19, numRuns: 600 });
});
