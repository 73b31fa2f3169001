import { expect, test } from 'vitest';
import { runCell } from '../../src/practice/code/run.ts';

function run(code, task) {
  const printed = [];
  return { ...runCell(code, task, (line) => printed.push(line)), printed };
}

test('the first input that differs is reported', () => {
  const { state, message, lines, reference } = run(
    'const horner = (a, b, c, d, t) => (a + b + c) * t + d;',
    'horner',
  );
  expect(state).toBe('wrong');
  expect(message).toBe(
    'The first difference is at horner(2, -3, 5, 1, 0.25). Yours gives 2, and the engine gives 2.09375.',
  );
  expect([lines.length, reference.length]).toEqual([1, 1]);
});

test.each([
  ['function other() {}', /^Define a function horner\(/],
  ['function horner() {}', /Yours gives undefined/],
  ['function horner() { return NaN; }', /Yours gives NaN/],
  ['function horner(a, b, c, d) { return String(d); }', /first difference is at horner\(2, -3, 5, 1, 0\)/],
  ['\nfunction horner() {\n  return missing;\n}', /^Line 3: ReferenceError: missing is not defined/],
  ['function horner() {\n  return 1 +;\n}', /^Line 2: SyntaxError/],
  ['function horner() { return horner(); }', /^Line 1: RangeError/],
])('%j is refused with a reason', (code, reason) => {
  expect(run(code, 'horner')).toMatchObject({ state: 'wrong', message: expect.stringMatching(reason) });
});

test('a free cell has the engine and a plot, and may reuse their names', () => {
  const { state, lines, printed } = run(
    'const sample = bezier([[0, 0], [3, 4]]); plot(sample); console.log(arcLength(sample), [1, [2]]);',
  );
  expect([state, lines[0].at(-1), printed]).toEqual(['right', [3, 4], ['5 [1, [2]]']]);
  expect(run('\nbezier([[0, 0]]);').message).toMatch(/^Line 2: CurveError: points must hold/);
});

test('floods are cut', () => {
  const { printed, lines } = run(
    'for (let i = 0; i < 1e5; i++) { console.log("x".repeat(999)); plot([[0, i], [1, i]]); }',
  );
  expect([printed.length, printed[0].length, lines.flat().length]).toEqual([101, 400, 20_000]);
});
