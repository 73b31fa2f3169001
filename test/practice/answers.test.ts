import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { spokenContent } from '../../src/kit/index.ts';
import { readExpression, Unreadable } from '../../src/practice/answers/expression.ts';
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
  ['alert(1)', '“a” was not understood'],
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

  test('gives any expression its value', () => {
    const agrees = ({ text, at }, t) =>
      readExpression(text, 't').coefficients.reduce((sum, c) => sum * t + c.valueOf(), 0) === at(t);
    fc.assert(fc.property(expression, fc.integer({ min: -3, max: 3 }), agrees), { seed: 4, numRuns: 500 });
  });

  test('reads or explains any text, and never fails in another way', () => {
    const noise = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...'0129t+-*/^()[],;. e²½=') }),
    );
    const survives = (text) => {
      for (const reference of [SMOOTH, ['1'], ['(1, 2)'], [HERMITE]])
        expect(['open', 'right', 'wrong']).toContain(judge(text, ...reference).state);
    };
    fc.assert(fc.property(noise, survives), { seed: 4, numRuns: 3000 });
    expect(() => readExpression('$')).toThrow(Unreadable);
  });
});
