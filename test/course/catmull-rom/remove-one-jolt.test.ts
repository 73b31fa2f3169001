import { expect, test } from 'vitest';
import figure from '../../../src/course/catmull-rom/figures/catmull-rom-jolt.ts';
import goal from '../../../src/course/catmull-rom/goals/remove-one-jolt.ts';
import { drive } from '../../support/drive.ts';

const POINTS = [
  [0, 2],
  [2, 4],
  [4, 5],
  [5, 3],
  [9, 1],
];

function attempt(points = POINTS) {
  const view = drive(figure, { points });
  const start = view.session.state;
  return {
    grip: (i) => view.parts().flatMap(({ grip }) => grip ?? [])[i],
    fault: () => goal.fault(view.session.state, start),
  };
}

test('arrow keys reach p₄ = p₀ + 2(p₃ − p₁), and no step on the way counts', () => {
  const { grip, fault } = attempt();
  for (const direction of [...Array(12).fill([-1, 0]), ...Array(4).fill([0, -1])]) {
    expect(fault()).toMatch(/still jumps/);
    grip(4).move(grip(4).placeAlong(direction, 1));
  }
  expect(grip(4).at).toEqual([6, 0]);
  expect(fault()).toBeUndefined();
});

test('refuses a cure that moves another point', () => {
  const { grip, fault } = attempt();
  grip(0).move([3, 3]);
  expect(fault()).toMatch(/Put \$p_0\$ back/);
});

test('with four points, the repeated first point takes part', () => {
  const { grip, fault } = attempt(POINTS.slice(0, 4));
  grip(3).move([8, 8]);
  expect(fault()).toBeUndefined();
  expect(attempt(POINTS.slice(0, 3)).fault()).toMatch(/four points/);
});
