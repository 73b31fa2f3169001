// The rule: a rounded answer is right when it is the key rounded to the digits typed, and has three or more.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { bezier, cubicSpline } from '../../src/engine/index.ts';
import { spokenContent } from '../../src/kit/index.ts';
import { judgeAgainst } from '../../src/practice/answers/judge.ts';
import { asWritten } from '../../src/practice/answers/written.ts';
import { makeProblem } from '../../src/practice/drills/problem.ts';
import { judgeProblem } from '../../src/practice/kinds/drill/judge.ts';

const stateOf = (typed, value, more) => judgeAgainst(typed, { value: asWritten(value), ...more }).state;

/** n/d to so many significant digits, by long division: the digits, their power of ten, and whether it was a tie. */
function rounded(n, d, digits) {
  let [top, bottom, power] = [BigInt(n), BigInt(d), 0];
  for (; top / bottom >= 10n ** BigInt(digits); power++) bottom *= 10n;
  for (; top / bottom < 10n ** BigInt(digits - 1); power--) top *= 10n;
  const twiceTheRest = 2n * (top % bottom);
  return { figures: top / bottom + BigInt(twiceTheRest > bottom), power, isTie: twiceTheRest === bottom };
}

/** Figures times a power of ten, with exactly that many significant digits showing. */
function typedAs(figures, power, isScientific) {
  const text = String(figures);
  if (isScientific || power > 0) return `${text[0]}.${text.slice(1)}e${power + text.length - 1}`;
  return power === 0 ? text : text.padStart(1 - power, '0').replace(new RegExp(`(.{${-power}})$`), '.$1');
}

test('a number is right exactly when it is the key, or the key rounded to its three or more digits', async () => {
  // Keys near a power of ten are where rounding changes its place.
  const key = fc.oneof(
    fc.tuple(fc.integer({ min: 1, max: 1e6 }), fc.integer({ min: 2, max: 5000 })),
    fc.tuple(fc.integer({ min: 99_000, max: 101_000 }), fc.constantFrom(7, 100, 10_000, 30_000, 1e7)),
  );
  const seen = { right: 0, wrong: 0 };
  const holds = ([n, d], digits, slip, sign, isScientific) => {
    const { figures, power, isTie } = rounded(n, d, digits);
    // 999.6 to three digits is 1.00e3.
    const [shown, place] = figures === 10n ** BigInt(digits) ? [figures / 10n, power + 1] : [figures, power];
    const given = shown + BigInt(slip);
    fc.pre(n % d !== 0 && !isTie && String(given).length === digits && given > 0n);
    const isExact =
      given * BigInt(d) * 10n ** BigInt(Math.max(place, 0)) ===
      BigInt(n) * 10n ** BigInt(Math.max(-place, 0));
    const wanted = isExact || (slip === 0 && digits >= 3) ? 'right' : 'wrong';
    const typed = sign + typedAs(given, place, isScientific);
    seen[wanted]++;
    expect(`${typed} is ${stateOf(typed, `${sign}${n}/${d}`)}`).toBe(`${typed} is ${wanted}`);
  };
  const slips = fc.constantFrom(0, 0, 0, -1, 1, -4, 5);
  await fc.assert(
    fc.property(key, fc.integer({ min: 1, max: 9 }), slips, fc.constantFrom('', '-'), fc.boolean(), holds),
    {
      seed: 19,
      numRuns: 4000,
    },
  );
  expect(Math.min(seen.right, seen.wrong)).toBeGreaterThan(1000);
});

const ARCH = bezier([[0, 0], [1, 2], [3, 3], [4, 0]]); // prettier-ignore
const T = { variable: 't' };

test.each([
  ['403', '1210/3'],
  ['314', '100pi'],
  ['-403', '-1210/3'],
  ['(403, 1)', '(1210/3, 1)'],
  ['403t + 0.333', '1210t/3 + 1/3', T],
  ['10.0', '501/50'],
  ['1000', '1000.5'],
  ['1/3', '0.333'],
  ['1/3', 0.333],
  ['0.3333', '0.333'],
  ['(2/3, pi)', '(0.667, 3.14)'],
  ['t/3', '0.333t', T],
  ['(34/27, 14/9)', ARCH.at(1 / 3)],
  ['0', 1.4e-17],
  ['0', 0.1 + 0.2 - 0.3],
  ['(0, 1)', [Math.cos(Math.PI / 2), 1]],
  ['3', (0.1 + 0.2) * 10],
  ['3/10', 0.1 + 0.2],
  ['sqrt(2)', Math.SQRT2],
  ['11/16', cubicSpline([[0], [1], [0]]).at(0.5)],
  ['3e-7', 3e-7],
  ['0.3333(t-1)^3', '(t-1)^3/3', T],
  ['0.167(t+2)^3', '(t+2)^3/6', T],
  ['0.333(3t^2 + t)', 't^2 + t/3', T],
  ['0.333(3, 1)', '(1, 1/3)'],
  ['0.333(t+1)^2 - t^2/3', '(2t+1)/3', T],
  ['1/1.414', 'sqrt(2)/2'],
  ['1.5 x 10^-3', '3/2000'],
  ['1.5X10^(-3)', '3/2000'],
  ['1,5 x 10⁻³', '3/2000'],
  ['(1.5x10^3, 2)', '(1500, 2)'],
  ['3 x 4', '12'],
  ['3 + -2', '1'],
  ['3+-2', '1'],
  ['1210/3 = 403', '1210/3'],
])('%j is right for %j', (typed, value, more) => expect(stateOf(typed, value, more)).toBe('right'));

test.each([
  ['9.96', '501/50'],
  ['9.98', '501/50'],
  ['1004.9', '1000.5'],
  ['1000.54', '1000.5'],
  ['0.5004', '1/2'],
  ['0.5004', 0.5],
  ['400', '1210/3'],
  ['40', '121/3'],
  ['1.23e3', '1234'],
  ['1.25 * 126', '158'],
  ['0.334', '0.333'],
  ['1/3', '0.33'],
  ['1e-17', 1.4e-17],
  ['0', 3e-7],
  ['0.33(t-1)^3', '(t-1)^3/3', T],
  ['0.3334(t-1)^3', '(t-1)^3/3', T],
  ['1000(1.00 - 1.00) + 1/2', '1/3'],
])('%j is wrong for %j', (typed, value, more) => expect(stateOf(typed, value, more)).toBe('wrong'));

test.each([
  ...['x!=3', 'x != 3', 'x=/=3', 'x<=3', 'x>=3', 'x ≠ 3', 'x+=3', '2 = 3', '3.1 = 3.0'].map((typed) => [
    typed,
    '3',
  ]),
  ...['+-2', '-+2', '±2', '+/-2', '0 +- 2', 'x = +-2', '\\pm 2'].map((typed) => [typed, '-2']),
  ...['100 = 104', '103 = 104', '100.0 = 104', '50 + 50 = 104'].map((typed) => [typed, '104']),
  ['1/2 = 13/25', '13/25'],
  ['(1, +-2)', '(1, -2)'],
])('%j gets a note, and is not taken for %s', (typed, value) => {
  const { state, message } = judgeAgainst(typed, { value });
  expect([state, spokenContent(message).length > 10]).toEqual(['open', true]);
});

test.each([
  ['0.826', '23/28', 0.005, 'right'],
  ['0.827', '23/28', 0.005, 'wrong'],
  ['0.821', '23/28', 0.0001, 'wrong'],
  ['0.105', '0.1', 0.005, 'right'],
  ['99', '100', '1%', 'right'],
  ['-101', '-100', '1%', 'right'],
  ['101.01', '100', '1%', 'wrong'],
  ['(1.005, 201)', '(1, 200)', '1%', 'right'],
  ['(1.02, 200)', '(1, 200)', '1%', 'wrong'],
  ['0.333', '1/3', 0, 'wrong'],
])('%j for %s with the tolerance %j is %s', (typed, value, tolerance, state) =>
  expect(stateOf(typed, value, { tolerance })).toBe(state),
);

test('a drill’s floats stand for their fractions too', () => {
  const parts = [ARCH.at(1 / 3), 1.4e-17].map((value) => ({ label: 'P', value }));
  const problem = makeProblem({ make: () => ({ parts }) }, 1);
  expect(judgeProblem(problem, ['(34/27, 14/9)', '0']).state).toBe('right');
});
