import goals from 'virtual:splinebook/goals';
import figures from 'virtual:splinebook/figures';
import { expect, test } from 'vitest';
import { readState } from '../../src/kit/figure.ts';
import { drive } from '../support/drive.ts';
import { randomStream } from '../support/random.ts';

test.each(goals.names)('%s has a solution, and judges any state with help in words', async (name) => {
  const goal = await goals.load(name);
  const figure = await figures.load(goal.figure);
  const start = readState(figure, {});
  expect(goal.fault(readState(figure, goal.solve(start), start), start)).toBeUndefined();
  const [view, random] = [drive(figure), randomStream(3)];
  for (let i = 0; i < 40; i++) {
    const grips = view.parts().flatMap(({ grip }) => grip ?? []);
    const grip = grips[i % grips.length];
    grip?.move(grip.placeAt(i < 20 ? [random(), random()] : [0.5, 0.5]));
    expect(goal.fault(view.session.state, start) ?? '').not.toMatch(/NaN|undefined/);
  }
});
