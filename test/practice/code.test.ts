import tasks from 'virtual:splinebook/tasks';
import { expect, test } from 'vitest';
import { runCell } from '../../src/practice/kinds/code/run.ts';

const TASKS = Object.fromEntries(await tasks.all());

function run(code, task) {
  const printed = [];
  return { ...runCell(code, TASKS[task], (line) => printed.push(line)), printed };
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
  [
    'function horner(a, b, c, d, t) { if (t === 0.5) a.b.c; return ((a * t + b) * t + c) * t + d; }',
    /TypeError.*the call horner\(2, -3, 5, 1, 0\.5\)/,
  ],
  ['function horner() { return horner(); }', /^Line 1: RangeError/],
])('%j is refused with a reason', (code, reason) => {
  expect(run(code, 'horner')).toMatchObject({ state: 'wrong', message: expect.stringMatching(reason) });
});

test('a free cell has the engine and a plot, and may reuse their names', () => {
  const { state, lines, printed } = run(
    'const sample = bezier([[0, 0], [3, 4]]); plot(sample); console.log(arcLength(sample), [1, [2]]);',
  );
  expect([state, lines[0].at(-1), printed]).toEqual(['open', [3, 4], ['5 [1, [2]]']]);
  expect(run('\nbezier([[0, 0]]);').message).toMatch(/^Line 2: CurveError: points must hold/);
});

test('floods are cut', () => {
  const { printed, lines } = run(
    'for (let i = 0; i < 1e5; i++) { console.log("x".repeat(999)); plot([[0, i], [1, i]]); }',
  );
  expect([printed.length, printed[0].length, lines.flat().length]).toEqual([101, 400, 20_000]);
});

test.each([
  ['cos(t), sin(2 * t)', 'right: '],
  ['3 + 2 * sin(t), sin(t) * cos(t)', 'right: '],
  ['cos(t) / (1 + sin(t) ** 2), (sin(t) * cos(t)) / (1 + sin(t) ** 2)', 'right: '],
  ['cos(t), sin(t)', 'wrong: An eight has two loops'],
  ['cos(t), sin(3 * t)', 'wrong: An eight has two loops'],
  ['cos(t), sin(4 * t)', 'wrong: In one lap'],
  ['cos(t), cos(2 * t)', 'wrong: The curve turns straight back'],
  ['sin(2 * t), sin(t)', 'wrong: That eight stands upright'],
  ['t, sin(2 * t)', 'wrong: The curve does not come back'],
  ['0, 0', 'wrong: Plot a list'],
])('a plot of (%s) is judged as a figure of eight', (point, verdict) => {
  const code = `const { sin, cos, PI } = Math; plot(Array.from({ length: 101 }, (_, i) => (t => [${point}])(PI * i / 50)));`;
  const { state, message } = run(code, 'figure-of-eight');
  expect(`${state}: ${message}`.slice(0, verdict.length)).toBe(verdict);
});
