import { expect, test } from 'vitest';
import { loadFigure } from '../../src/figures/_registry.ts';
import { readState } from '../../src/kit/figure.ts';
import { goalLoaders } from '../../src/practice/goals/_registry.ts';
import { drive } from '../support/drive.ts';
import { randomStream } from '../support/random.ts';

test.each([...goalLoaders.keys()])(
  '%s has a solution, and judges any state with help in words',
  async (name) => {
    const goal = await goalLoaders.get(name)();
    const figure = await loadFigure(goal.figure);
    const start = readState(figure, {});
    expect(goal.fault(readState(figure, goal.solve(start), start), start)).toBeUndefined();
    const [view, random] = [drive(figure), randomStream(3)];
    for (let i = 0; i < 40; i++) {
      const grips = view.parts().flatMap(({ grip }) => grip ?? []);
      const grip = grips[i % grips.length];
      grip?.move(grip.placeAt(i < 20 ? [random(), random()] : [0.5, 0.5]));
      expect(goal.fault(view.session.state, start) ?? '').not.toMatch(/NaN|undefined/);
    }
  },
);
