import { pairs, range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { CAGES, edgesOf } from '../../../src/course/building-surfaces/figures/_cages.ts';
import { FIRST_PANEL, secondPanel } from '../../../src/course/building-surfaces/figures/_panels.ts';
import { DESIGN, placed } from '../../../src/course/building-surfaces/figures/_teapot.ts';
import step from '../../../src/course/building-surfaces/figures/catmull-clark-step.ts';
import seam from '../../../src/course/building-surfaces/figures/patch-seam.ts';
import stripes from '../../../src/course/building-surfaces/figures/reflected-stripes.ts';
import cage from '../../../src/course/building-surfaces/figures/subdivided-cage.ts';
import teapot from '../../../src/course/building-surfaces/figures/teapot-studio.ts';
import turned from '../../../src/course/building-surfaces/figures/turned-profile.ts';
import goal from '../../../src/course/building-surfaces/goals/iron-the-seam.ts';
import { catmullClark, patch } from '../../../src/engine/index.ts';
import { stripeAt } from '../../../src/kit/view/scene.ts';
import { expectClose } from '../../support/close.ts';
import { drive, faultAfterKeys } from '../../support/drive.ts';

const sceneOf = (view) => view.parts().find(({ scene }) => scene).scene;

describe('the teapot', () => {
  test('keeps its lid, spout and handle on a body that is made wider', () => {
    const wider = { ...DESIGN, body: DESIGN.body.map(([r, z]) => [r + 1, z]) };
    expectClose(placed(wider, 'lid')[0], wider.body[5]);
    for (const [piece, shift] of [
      ['spout', -1],
      ['handle', 1],
    ] as const)
      expectClose(
        placed(wider, piece),
        placed(DESIGN, piece).map(([x, z]) => [x + shift, z]),
      );
  });

  test.each(['body', 'lid', 'spout', 'handle'])('puts a point of its %s where it is dragged', (piece) => {
    const view = drive(teapot, { piece });
    const [x, z] = view.handle(`${piece}-2`).at;
    view.handle(`${piece}-2`).move([x + 0.2, z - 0.1]);
    [x + 0.2, z - 0.1].forEach((part, i) => expect(view.handle(`${piece}-2`).at[i]).toBeCloseTo(part, 2));
  });
});

test('a reversed profile has the opposite normal', () => {
  const points = range(4).map((i) => [5 - i, (4 * i) / 3]);
  expect(drive(turned, { points, angle: 90 }).description()).toContain('normal is (0, 0.8, 0.6)');
  expect(drive(turned, { points: points.toReversed(), angle: 90 }).description()).toContain(
    'normal is (0, −0.8, −0.6)',
  );
});

test('straight rows crease unless they share one ratio', () => {
  expect(drive(seam, { ratios: [1, 3, 1, 1] }).description()).toContain('A crease');
  expect(drive(seam, { ratios: [2, 2, 2, 2] }).description()).toContain('normals agree');
});

test('arrow keys can iron the seam, but not by moving the first row', () => {
  const after = (keys) => faultAfterKeys(goal, seam, { ratios: [2, 0.5, 2.75, 1] }, keys);
  expect(after([])).toMatch(/still/);
  expect(after([['H0', [-1, 0], 1]])).toMatch(/Leave the first row/);
  const view = drive(seam, { ratios: [2, 0.5, 2.75, 1] });
  for (const i of [1, 2, 3]) {
    for (let presses = 0; presses < 30; presses++) {
      const short = 2 - view.session.state.ratios[i];
      if (Math.abs(short) > 0.11)
        view.handle(`H${i}`).move(view.handle(`H${i}`).placeAlong([Math.sign(short), 0], 1));
    }
  }
  expect(goal.fault(view.session.state, view.session.host.start)).toBeUndefined();
});

test.each([
  ['G0', true, undefined],
  ['G1', false, true],
  ['G2', false, false],
] as const)('the stripes at a %s join', (grade, breaks, kinks) => {
  const { camera, solids } = sceneOf(drive(stripes, { grade }));
  const [left, right] = [FIRST_PANEL, secondPanel(grade)].map((net) => patch(net));
  const band = (surface, s) => stripeAt(surface.normal(s, 0.5), solids[0], camera);
  const h = 1e-5;
  expect(Math.abs(band(right, 0) - band(left, 1))).toSatisfy((jump: number) =>
    breaks ? jump > 0.3 && jump < 1.7 : jump < 1e-9,
  );
  if (kinks === undefined) return;
  const bend = Math.abs(band(right, h) - band(right, 0) - band(left, 1) + band(left, 1 - h)) / h;
  expect(bend).toSatisfy((size: number) => (kinks ? size > 3 : size < 0.01));
});

test('one round takes the cube to 26 vertices and 24 faces, with corners at 5/9', () => {
  expect(drive(step, { step: 2 }).description()).toContain('(3/4, 3/4, 0)');
  expect(drive(step, { step: 3 }).description()).toContain('(5/9, 5/9, 5/9)');
  expect(drive(step, { step: 4 }).description()).toContain('26 vertices and 24 faces');
});

describe.each([
  ['cube', 8],
  ['boot', 12],
  ['ring', 0],
] as const)('the %s', (name, odd) => {
  test('is closed, with all its faces the same way round', () => {
    const sides = CAGES[name].faces.flatMap((face) => pairs([...face, face[0]]));
    expect(sides.map(String).sort()).toEqual(sides.map((side) => String(side.toReversed())).sort());
  });

  test('has the counts that the figure gives', () => {
    const mesh = catmullClark(catmullClark(CAGES[name]));
    const ends = edgesOf(mesh).flat();
    const found = mesh.vertices.filter((_, v) => ends.filter((end) => end === v).length !== 4).length;
    expect(found).toBe(odd);
    expect(drive(cage, { cage: name, rounds: 2, marked: true }).description()).toContain(
      `${mesh.faces.length} faces and ${mesh.vertices.length} vertices, of which ${found} are`,
    );
  });
});
