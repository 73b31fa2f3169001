import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { spokenContent } from '../../src/kit/index.ts';
import { Unreadable } from '../../src/practice/answers/limits.ts';
import { readNumber, readPolynomial } from '../../src/practice/answers/read.ts';
import { judgeAgainst } from '../../src/practice/answers/judge.ts';

const judge = (typed, value, extra) => judgeAgainst(typed, { value, ...extra });
const said = (verdict) => `${verdict.state}: ${spokenContent(verdict.message)}`;
const SMOOTH = ['3t^2 - 2t^3', { variable: 't' }];
const HERMITE = '[2 -3 0 1; -2 3 0 0; 1 -2 1 0; 1 -1 0 0]';

test.each([
  ...[
    '23/28',
    ' 23 / 28 ',
    '46/56',
    '0.8214',
    '0,8214',
    '.821',
    '0.8214286',
    '8.21e-1',
    'x = 23/28',
    '1 - 5/28',
    '23/28 ≈ 0.82',
  ].map((typed) => [typed, '23/28']),
  ...['1 1/2', '1.5e0', '1½', '+3/2', '1,5', '1.50'].map((typed) => [typed, '3/2']),
  ...['−3/2', '-1 1/2', '3/-2', '–1.5'].map((typed) => [typed, '-3/2']),
  ...['2.62', '2.63'].map((typed) => [typed, '21/8']),
  ...['(3/4, -1/2)', '3/4 -1/2', '0.75,-0.5', '[3/4; −1/2]', '(0,75; -0,5)', 'Q(1/2) = (3 / 4, - 1/2)'].map(
    (typed) => [typed, '(3/4, -1/2)'],
  ),
  ...['[1 -2; 3/4 4]', '[[1,-2],[0.75,4]]', '(1, -2) (3/4, 4)', '1,-2;3/4,4;', '[1 -2][3/4 4]'].map(
    (typed) => [typed, '[1 -2; 3/4 4]'],
  ),
])('%j is right for %s', (typed, value) => expect(judge(typed, value).state).toBe('right'));

test.each(['0.82', '0.822', '0.8219', '821/1000', '24/28', '1'])('%j is wrong for 23/28', (typed) =>
  expect(judge(typed, '23/28').state).toBe('wrong'),
);

test.each([
  '3t^2-2t^3',
  't²(3−2t)',
  '-2*t**3 + 3*t*t',
  '3T^2 - 2T^3',
  '1 - (1-t)^2(1+2t)',
  'H(t) = 3tt - 2t^{3}',
  '(6t^2 - 4t^3)/2',
])('%j is the same polynomial', (typed) => expect(judge(typed, ...SMOOTH).state).toBe('right'));

test.each([
  ['', 'Type an answer'],
  ['3x^2', '“x” was not understood'],
  ['3t^', 'missing after “^”'],
  ['(t + 1', 'never closed'],
  ['1/t', 'Dividing by t'],
  ['1/0', 'divides by zero'],
  ['2 3', '“3” after “2”'],
  ['alert(1)', '“alert” was not understood'],
  ['t^999999999', 'A power must be'],
  ['9^9^9^9', 'A power must be'],
  ['((t^12)^12)^12', 'degree is above'],
  ['(((9^12)^12)^12)^12', 'too large'],
  ['1e999999999', 'too large'],
  [`${'('.repeat(13)}t${')'.repeat(13)}`, 'nested more than'],
  ['t+'.repeat(5000), 'longer than'],
])('unreadable input %# is explained, and not marked wrong', (typed, note) => {
  const verdict = judge(typed, ...SMOOTH);
  expect(verdict.state).toBe('open');
  expect(said(verdict)).toContain(note);
});

test.each([
  ['[2 -2 1 1; -3 3 -2 -1; 0 0 1 0; 1 0 0 0]', [HERMITE], /^wrong: .*transposed/],
  ['[2 -3 0 1; -2 3 0 0; 1 -2 0 1; 1 -1 0 0]', [HERMITE], /^wrong: .*row 3, column 3; row 3, column 4\./],
  ['[1 2; 3 4]', [HERMITE], /^open: .*Give 4 rows of 4/],
  ['[1 2; 3]', [HERMITE], /^open: The rows differ/],
  ['(1, 2)', ['(3, 6)'], /^wrong: A factor 3 is missing/],
  ['0.82', ['23/28'], /^wrong: That is close/],
  ['2t^3 - 3t^2 + 1', SMOOTH, /^wrong: The ends are swapped/],
  ['3t^2 - t^3 + 1', SMOOTH, /^wrong: .*the t3 term and the constant term/],
])('%s gets help', (typed, reference, help) => expect(said(judge(typed, ...reference))).toMatch(help));

const r = String.raw;
const POINTS = '[3 7 15 27; 6 8 6 0]';

test.each(
  Object.entries({
    158: ['158', '158.0', '158 segments', 'n = 158.', 'ceil(50pi)', '1.58e2'],
    13: [
      'sqrt(169)',
      '√169',
      '13 units',
      '13 m/s',
      r`\sqrt{25 + 144} = 13`,
      'Math.sqrt(5^2+12^2)',
      '13 units per second',
    ],
    1200: ['1,200', '1,200.0', '1.2*10^3', '1.2 × 10³'],
    1200000: ['1,200,000'],
    '11/8': ['1,375', r`1\frac38`, r`1{,}375`, '137.5%'],
    '1/2': [
      '2^-1',
      r`\frac{1}{2}`,
      'cos(pi/3)',
      '5*10^-1',
      '2⁻¹',
      r`$\cos\frac{\pi}{3}$`,
      'sin 30°',
      r`\sin(30^\circ)`,
      'sin^2(π/4)',
      '√2/√8',
      'sqrt(0,25)',
      r`\sqrt[3]{\tfrac18}`,
      'ln(sqrt(e))',
    ],
    '-12/125': ['-12/25^(3/2)', r`-\dfrac{12}{5^{3}}`, '-0.096', r`\kappa = (3 \cdot 4 - 4 \cdot 6)/5^3`],
    '-2': ['(-8)^(1/3)', 'cbrt(-8)'],
    0: ['sin(pi)', 'sqrt(2)^2 - 2', 'cos(90°)'],
    'sqrt(2)/2': ['sqrt(2)/2', '1/√2', '0.707', 'cos(pi/4)', '2^-0.5', '0.70711'],
    0.707: ['sqrt(2)/2', '1/√2', '0.707'],
    '(8, -16)': [
      'y=-16, x=8',
      'x=8 y=-16',
      '(y, x) = (-16, 8)',
      'y: -16; x: 8',
      'a_y = -16 and a_x = 8',
      "Q_2''(0) = 2b = (8, -16)",
      '8i - 16j',
      'Q = 8, -16',
    ],
    '(1, 2, 3)': ['w2=3, w0=1, w1=2', '1,2,3', '1 2 3', 'a=1, b=2, c=3'],
    '(17/5, 21/5)': ['(17,21)/5', '(3 2/5, 4 1/5)', '3,4 4,2', '(3,4, 4,2)', '(3, 2) + (2, 11)/5'],
    '(-2/3, -1/3, 2/3)': ['1/3(-2,-1,2)', r`n = \tfrac13(-2, -1, 2)`, '-(2 1 -2)/3', '1/3 [-2 -1 2]'],
    '(2, -5)': [
      '(2,-5)^T',
      '<2,-5>',
      '2(1,-2.5)',
      "[2 -5]'",
      '(2, −5)ᵀ',
      r`\begin{pmatrix} 2 \\ -5 \end{pmatrix}`,
      r`\left\langle 2,\, -5 \right\rangle`,
      '(4, -4) - (2, 1) = (2, -5)',
    ],
    [POINTS]: [
      '(3,6),(7,8),(15,6),(27,0)',
      '[(3, 6), (7, 8), (15, 6), (27, 0)]',
      '(3,6); (7,8); (15,6); (27,0)',
      '(3,6)(7,8)(15,6)(27,0)',
      'b1=(7,8), b0=(3,6), b2=(15,6), b3=(27,0)',
      '[3 6; 7 8; 15 6; 27 0]^T',
      '[[3;6] [7;8] [15;6] [27;0]]',
      '3\t7\t15\t27\r\n6\t8\t6\t0\n',
      'np.array([[3, 7, 15, 27], [6, 8, 6, 0]])',
      r`\frac12\begin{bmatrix} 6 & 14 & 30 & 54 \\ 12 & 16 & 12 & 0 \\ \end{bmatrix}`,
    ],
  }).flatMap(([value, forms]) => forms.map((typed) => [typed, value])),
)('%j is another way to write %s', (typed, value) => expect(said(judge(typed, value))).toBe('right: '));

test.each(['(t-2)(t-3)3t', r`y(t) = 3t\left(t-2\right)(t-3)`, 'sqrt(9)t(t^2 - 5t + 6)', '1,5t(2t-4)(t-3)'])(
  '%j multiplies out',
  (typed) => expect(judge(typed, '3t^3 - 15t^2 + 18t', { variable: 't' }).state).toBe('right'),
);

test.each([
  ['157.5', '158', /^wrong: That is close. A whole number/],
  ['158.4', '158', /^wrong/],
  ['1.581e2', '158', /^wrong/],
  ['(61.04, 115)', '(61, 115)', /^wrong/],
  ['sqrt(170)', '13', /^wrong: .*too high/],
  ['y=8, x=-16', '(8, -16)', /^wrong/],
  ['(y, x) = (8, -16)', '(8, -16)', /^wrong/],
  ['x=8, x=-16', '(8, -16)', /^open: Those names/],
  ['y=8, z=-16', '(8, -16)', /^open: Those axes/],
  ['y=8, -16', '(8, -16)', /^open: Those names/],
  ['t=8, s=-16', '(8, -16)', /^open: Those names/],
  ['-0.1', '-12/125', /^wrong: That is close/],
  ['707/1000', 'sqrt(2)/2', /^wrong: That is close/],
  ['0.71', 'sqrt(2)/2', /^wrong: That is close/],
  ['1,300', '1200', /^open: “1,300” could be 1300 or 1.300/],
  ['(3,11)', '11', /^open: .*Give one number/],
  ['(3,11)', '3.11', /^open: .*Give one number/],
  ['12 = 13', '13', /^open: The two sides/],
  ['13 thousand', '13', /^open: “thousand” was not/],
  ['sqr(169)', '13', /^open: “sqr” was not/],
  [r`\fraction{1}{2}`, '1/2', /^open: “\\fraction” was not/],
  ['cos pi/3', '1/2', /^open: Put what follows/],
  ['sqrt(-4)', '2', /^open: That is not a real/],
  ['tan(pi/2)', '2', /^open: That divides by zero/],
  ['[1, ; 3, 4]', '[1 2; 3 4]', /^open: An entry is missing/],
  ['[3 6; 7 8; 15 6; 27 0]', POINTS, /^wrong: .*transposed/],
])('%j is not taken for %s', (typed, value, help) => expect(said(judge(typed, value))).toMatch(help));

test('of a polynomial in rounded decimals, only the wrong term is named', () => {
  const verdict = judge('-0.833t^2 + 2.5t - 1.333', '-5/6t^2 + 8/3t - 4/3', { variable: 't' });
  expect(said(verdict)).toBe('wrong: Multiplied out, it is off in the t term.');
});

test.each(['sqrt(2)/2', '1/√2', '0.707'])('a mistake written as %s matches every spelling', (mistake) => {
  for (const typed of ['sqrt(2)/2', '1/√2', '0.707'])
    expect(judge(typed, '1/2', { mistakes: [mistake] }).mistake).toBe(0);
});

test('an author’s own mistake is recognised in any spelling', () => {
  expect(
    judge('1 + t^2(t - 2)', 't^3 - 2t^2 + t', { variable: 't', mistakes: ['t', 't^3 - 2t^2 + 1'] }).mistake,
  ).toBe(1);
});

describe('the parser', () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        fc.nat(9).map((n) => ({ text: `${n}`, at: () => n })),
        fc.constant({ text: 't', at: (t) => t }),
      ),
      fc
        .tuple(tie('expression'), tie('expression'), fc.constantFrom('+', '−', '*', ''))
        .map(([a, b, sign]) => ({
          text: `(${a.text})${sign}(${b.text})`,
          at: (t) =>
            sign === '+' ? a.at(t) + b.at(t) : sign === '−' ? a.at(t) - b.at(t) : a.at(t) * b.at(t),
        })),
      tie('expression').map((a) => ({ text: `-(${a.text})² / 4`, at: (t) => -(a.at(t) ** 2) / 4 })),
    ),
  }));

  test('gives any expression its value', async () => {
    const agrees = ({ text, at }, t) =>
      readPolynomial(text, 't').reduce((sum, c) => sum * t + c.value.valueOf(), 0) === at(t);
    await fc.assert(fc.property(expression, fc.integer({ min: -3, max: 3 }), agrees), {
      seed: 4,
      numRuns: 500,
    });
  });

  test('reads or explains any text, and never fails in another way', async () => {
    const noise = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...'0129t+-*/^()[],;. e²½=') }),
      fc.string({
        unit: fc.constantFrom(
          ...'0 1 2 9 , ; ( ) < > { } ^ - / = x T i π √ ° % & sin tan ln \\frac \\sqrt \\\\ e99 ^99'.split(
            ' ',
          ),
          ' ',
        ),
      }),
    );
    const survives = (text) => {
      for (const reference of [SMOOTH, ['1'], ['(1, 2)'], [HERMITE]])
        expect(['open', 'right', 'wrong']).toContain(judge(text, ...reference).state);
    };
    await fc.assert(fc.property(noise, survives), { seed: 4, numRuns: 3000 });
    expect(() => readNumber('$')).toThrow(Unreadable);
  });
});
