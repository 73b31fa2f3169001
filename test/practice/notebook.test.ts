import { expect, test } from 'vitest';
import { namesWanted, stepsFor } from '../../src/practice/kinds/code/notebook.ts';
import { runCell } from '../../src/practice/kinds/code/run.ts';
import { runSteps } from '../../src/practice/kinds/code/scope.ts';

/** What the last cell prints, or else its message. */
function said(...typed) {
  const cells = typed.map((cell) => (typeof cell === 'string' ? { code: cell } : cell));
  const [cell, printed] = [cells.pop(), []];
  const steps = runSteps(stepsFor(cells, namesWanted(cell)), () => () => 'the engine’s');
  const { message } = runCell(cell.code, undefined, (line) => printed.push(line), steps);
  return printed.join() || message;
}

test('a cell uses earlier functions, the latest of each name, and prints only its own lines', () => {
  expect(
    said(
      'const k = 2; function f(x) { return k * x; } console.log(0)',
      'const g = (x) => f(x) + 1;',
      'const f = () => 10;',
      'console.log(g(3), f())',
    ),
  ).toBe('7 10');
});

test('a cell that is not needed is not run', () => {
  expect(said('function log() {} for (;;);', 'console.log(1)')).toBe('1');
});

test('a broken cell above is named, and its lines are not taken for this one’s', () => {
  expect(said('function f() { return ( }', '\nf()')).toMatch(
    /^Line 2: Error: the cell above that defines f fails with SyntaxError/,
  );
});

test('a borrowed step stands in, and a task that is not begun does not hide the engine', () => {
  expect(said({ code: 'broken (', signature: 'f(x)', borrowed: 'task' }, 'console.log(f())')).toBe(
    'the engine’s',
  );
  const stub = { code: 'function lerp() { return 0; }', signature: 'lerp(a, b, t)' };
  expect(
    [true, false].map((isStarter) => said({ ...stub, isStarter }, 'console.log(lerp([0], [4], 0.5))')),
  ).toEqual(['[2]', '0']);
});
