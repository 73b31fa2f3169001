import { expect, test } from 'vitest';
import {
  angleAbout,
  bezier,
  bezierPath,
  catmullRom,
  cross,
  curvature,
  dot,
  frames,
  frenetFrame,
  helix,
  torsion,
  uprightFrame,
} from '../../src/engine/index.ts';
import { expectClose } from '../support/close.ts';

function expectSquare(all) {
  for (const { tangent, normal, binormal } of all) {
    expectClose([dot(tangent, tangent), dot(normal, normal), dot(tangent, normal)], [1, 1, 0]);
    expectClose(binormal, cross(tangent, normal));
  }
}

test.each([2, 5, 40])(
  'on a helix, %d frames fall behind Frenet’s by the torsion times the distance',
  (count) => {
    const curve = helix(3, 4);
    expectClose([curvature(curve, 1), torsion(curve, 1)], [3 / 25, 4 / 25], 1e-8);
    for (const { t, normal } of frames(curve, count)) {
      const [inward, binormal] = [
        [-Math.cos(t), -Math.sin(t), 0],
        [0.8 * Math.sin(t), -0.8 * Math.cos(t), 0.6],
      ];
      // In a whole turn, 0.8·t is 288°.
      expectClose(
        normal,
        inward.map((part, i) => part * Math.cos(0.8 * t) - binormal[i] * Math.sin(0.8 * t)),
        1e-8,
      );
    }
  },
);

test('a straight stretch and an inflection turn nothing', () => {
  const line = bezier([
    [1, 1, 0],
    [1, 1, 5],
  ]);
  expect([frenetFrame(line, 0.5), uprightFrame(line, 0.5), torsion(line, 0.5)]).toEqual([
    undefined,
    undefined,
    0,
  ]);
  const wave = bezierPath([
    [0, 0],
    [1, 1],
    [2, -1],
    [3, 0],
    [4, 1],
    [5, 2],
    [6, 3],
  ]);
  for (const all of [frames(line, 4), frames(wave, 9)]) {
    expectSquare(all);
    for (const { binormal } of all) expectClose(binormal, all[0].binormal);
  }
});

test('corners, cusps and a curve that never moves still have frames', () => {
  const corners = frames(
    bezierPath(
      [
        [0, 0, 0],
        [1, 0, 0],
        [1, 1, 0],
        [1, 1, 1],
      ],
      { degree: 1 },
    ),
    7,
  );
  expectClose(corners.at(-1).normal, [0, -1, 0]);
  for (const points of [
    [
      [0, 0],
      [1, 1],
      [0, 1],
      [1, 0],
    ],
    [
      [2, 2, 2],
      [2, 2, 2],
    ],
  ])
    expectSquare(frames(bezier(points), 5));
  expectSquare(corners);
});

test('a loop’s twist is shared out, so its seam does not show', () => {
  const loop = catmullRom(
    [
      [0, 0, 4],
      [8, 0, 0],
      [8, 8, 5],
      [0, 12, 0],
      [3, 4, -4],
    ],
    { closed: true },
  );
  const [shared, left] = [true, false].map((shareTwist) => frames(loop, 201, { shareTwist }));
  expect({ ...shared[200], t: 0 }).toEqual(shared[0]);
  expectSquare(shared);
  const gap = angleAbout(left[0].tangent, left[200].normal, left[0].normal);
  const turns = shared.map(({ tangent, normal }, i) => angleAbout(tangent, left[i].normal, normal));
  expect(Math.abs(gap)).toBeGreaterThan(0.1);
  expect(Math.max(...turns.slice(1).map((turn, i) => Math.abs(turn - turns[i])))).toBeLessThan(
    Math.abs(gap) / 100,
  );
});
