import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { spokenContent } from '../../src/kit/index.ts';
import { judgeAgainst, readFormulaKey } from '../../src/practice/answers/judge.ts';
import { wantedFor } from '../../src/practice/answers/key.ts';
import { readVariables } from '../../src/practice/answers/props.ts';
import { formulaInTex } from '../../src/practice/answers/tex.ts';

const r = String.raw;
const over = (names) => readVariables(typeof names === 'string' ? names.split(' ') : names);
function said(typed, value, names, more) {
  const { state, message } = judgeAgainst(typed, { value, variables: over(names), ...more });
  return `${state}: ${spokenContent(message)}`;
}

test.each(
  [
    [
      'M h^2/8',
      'M h',
      [
        'Mh^2/8',
        'h²M/8',
        '(1/8)*M*h*h',
        '0.125 M h^2',
        r`\frac{Mh^2}{8}`,
        'M(h/2)^2/2',
        'mH^2/8',
        'E = M h^2/8',
      ],
    ],
    ['(1-t^2)/(1+t^2)', 't', ['2/(1+t^2) - 1', '(1-t)(1+t)/(t^2+1)', 'cos(2atan(t))', '(1-t^2)(1+t^2)^-1']],
    ['5M h^4/384', 'M h', ['0.0130 M h^4', '0.01302Mh^4']],
    ['(t-1)^3/(3s)', 't s', ['0.3333(t-1)^3/s', '(0.333t^3 - t^2 + t - 0.333)/s']],
    ['sqrt(8E/M)', 'E M', ['2sqrt(2)sqrt(E)/sqrt(M)', '(8E/M)^(1/2)', '(8E/M)^0.5']],
    ['sin(2x)', 'x', ['2sin(x)cos(x)', '2 sin x cos x', r`2\sin(x)\cos(x)`, 'cos(pi/2 - 2x)']],
    ['1', 'x y', ['sin(x)^2 + cos(x)^2', 'exp(y)/e^y', 'x/x']],
    ['tanh(x)', 'x', ['(e^(2x) - 1)/(e^(2x) + 1)', 'sinh(x)/cosh(x)']],
    ['x e^(-x^2)', 'x', ['xe^(-x²)', 'x/exp(x^2)']],
    ['abs(a - b)', 'a b', ['|a - b|', 'sqrt((b - a)^2)', '2|b| - |2b| + ||b - a||']],
    ['h_0/(h_0 + h_1)', 'h_0 h_1', ['h0/(h0+h1)', 'h₀/(h₁ + h₀)', '1/(1 + h_{1}/h_{0})']],
    ['r cos(theta)', 'r theta', ['r cos(θ)', r`r\cos\theta`]],
    ['a/A', 'a A', ['a A^-1']],
    ['(-1)^n/n', { n: 'whole' }, ['cos(n pi)/n']],
    ['1/epsilon', 'epsilon', [r`\frac1\varepsilon`, '1/ε']],
    ['t + 1', 't', ['(t^2 - 1)/(t - 1)']],
    ['x^y x', 'x y', ['x^(y + 1)']],
    ['((a + b)/(a - b))^20', 'a b', ['(a + b)^20/(b - a)^20']],
    ['sqrt(h^2)', { h: [0, 1] }, ['h']],
    ['sqrt(x - 100)', { x: [100, 200] }, ['(x - 100)^(1/2)']],
  ].flatMap(([value, names, forms]) => forms.map((typed) => [typed, value, names])),
)('%j is %s', (typed, value, names) => expect(said(typed, value, names)).toBe('right: '));

test.each([
  ['M^2 h/8', 'M h^2/8', 'M h', /^wrong: For example, its value at M = 2 and h = 3 is too low/],
  ['h^2/(8M)', 'M h^2/8', 'M h', /^wrong/],
  ['M h^2/4', 'M h^2/8', 'M h', /^wrong: Only a constant factor/],
  ['0.13 M h^2', 'M h^2/8', 'M h', /^wrong/],
  ['0.1251 M h^2', 'M h^2/8', 'M h', /^wrong/],
  ['M h^2/8 + 10^-20', 'M h^2/8', 'M h', /^wrong/],
  ['(t^2-1)/(1+t^2)', '(1-t^2)/(1+t^2)', 't', /^wrong: The sign is reversed/],
  ['abs(t)', 't', 't', /^wrong/],
  ['t', 'sqrt(t^2)', 't', /^wrong: .*at t = −2/],
  ['abs(a) abs(b)', 'a b', 'a b', /^wrong/],
  ['20 - t', 'abs(t - 20)', 't', /^wrong/],
  ['t + sin(pi t)', 't', 't', /^wrong/],
  ['sqrt(x)^2', 'abs(x)', 'x', /^wrong: It has no value/],
  ['2ln(x)', 'ln(x^2)', 'x', /^wrong: It has no value/],
  ['E <= M h^2/8', 'M h^2/8', 'M h', /^open: That is an inequality/],
  ['floor(t)', 't', 't', /^wrong/],
  ['x - x^3/6 + x^5/120', 'sin(x)', 'x', /^wrong/],
  ['sin(x) + 10^-9', 'sin(x)', 'x', /^wrong/],
  ['0', 'exp(-100x^2)', 'x', /^wrong/],
  ['A/a', 'a/A', 'a A', /^wrong/],
  ['sqrt(t - 1)^2 + 1', 't', 't', /^wrong: It has no value at t = 0/],
  ['a + b + 10^6(1.00 - 1.00)', 'a b', 'a b', /^open: Its decimals are too rough/],
  ['M k^2/8', 'M h^2/8', 'M h', /^open: “k” was not understood. The names here are M, h/],
  ['M/(h - h)', 'M h^2/8', 'M h', /^open: That divides by zero/],
  ['(M, h)', 'M h^2/8', 'M h', /^open: Give one formula/],
])('%j is not %s', (typed, value, names, help) => expect(said(typed, value, names)).toMatch(help));

test('a named mistake is found in any spelling, and a tolerance holds for the values', () => {
  const variables = over('M h');
  expect(
    judgeAgainst('h h M/2', { value: 'M h^2/8', mistakes: ['M h/8', 'M h^2/2'], variables }).mistake,
  ).toBe(1);
  const states = ['0.126 M h^2', '0.127 M h^2'].map(
    (typed) => said(typed, 'M h^2/8', 'M h', { tolerance: '1%' }).split(':')[0],
  );
  expect(states).toEqual(['right', 'wrong']);
});

test('a key with too few values asks its author for a range', () =>
  expect(() => wantedFor({ value: 'sqrt(x - 100)', variables: over('x') })).toThrow(
    /Say where its variables lie/,
  ));

test.each([
  ['h^2/8M', r`\dfrac{h^{2}}{8}M`],
  ['(h^2)/(8M)', r`\dfrac{h^{2}}{8M}`],
  ['-(h - M)^2 - 2h*3', r`-\left(h - M\right)^{2} - 2h \cdot 3`],
  ['h - (M - 1)', r`h - \left(M - 1\right)`],
  ['(-h)^2 + sqrt(M)', r`\left(-h\right)^{2} + \sqrt{M}`],
])('%j is shown as it is read', (typed, tex) =>
  expect(formulaInTex(readFormulaKey(typed, over('M h')))).toBe(tex),
);

test('any formula is the same as itself printed again, and differs from itself plus a small term', async () => {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('x', 'y', '2', '7', 'pi'),
      fc
        .tuple(tie('formula'), fc.constantFrom('+', '-', '*'), tie('formula'))
        .map(([a, sign, b]) => `(${a})${sign}(${b})`),
      fc.tuple(tie('formula'), tie('formula')).map(([a, b]) => `(${a})/(1 + (${b})^2)`),
      fc
        .tuple(fc.constantFrom('sin', 'cos', 'atan', 'abs', '-'), tie('formula'))
        .map(([name, a]) => `${name}(${a})`),
    ),
  }));
  const holds = (value) => {
    const printed = formulaInTex(readFormulaKey(value, over('x y')));
    fc.pre(printed.length < 380);
    expect(said(printed, value, 'x y'), printed).toBe('right: ');
    expect(said(`${value} + x/10^6`, value, 'x y')).toMatch(/^wrong/);
  };
  await fc.assert(fc.property(formula, holds), { seed: 19, numRuns: 150 });
});
