import { describe, expect, test } from 'vitest';
import { bezier, bspline } from '../../src/engine/index.ts';
import { readState } from '../../src/kit/figure.ts';
import { defineFigure, field, plane } from '../../src/kit/index.ts';
import { stateBetween } from '../../src/kit/live/glide.ts';
import { nudge } from '../../src/kit/live/keys.ts';
import { handleBox } from '../../src/kit/view/handle.ts';
import { Viewport } from '../../src/kit/view/viewport.ts';
import { drive } from '../support/drive.ts';

const figure = defineFigure({
  title: 'A test',
  fields: {
    points: field.points(
      [
        [0, 0],
        [4, 2],
      ],
      { min: 2, max: 3 },
      '',
    ),
    weight: field.number(1, { min: -1, max: 2 }, ''),
    stop: field.integer(0, { min: -9, max: 9 }, ''),
  },
  draw({ state, set }) {
    const picture = plane({ x: [-5, 5], y: [-5, 5] });
    picture.curve(
      state.weight === 1
        ? bezier(state.points)
        : bspline(state.points, { degree: 1, weights: [1, state.weight] }),
    );
    picture.points(state.points, (points) => set({ points }), { snap: 0.25 });
    picture.handle({
      id: 'S',
      at: [state.stop, 4],
      snap: 0.25,
      move: ([x]) => set({ stop: 3 * Math.round(x / 3) }),
    });
    return { body: picture, description: `Ends at ${state.points[1]}.` };
  },
});

describe('history', () => {
  test('undoes a gesture in one step, and redoes it', () => {
    const { session, handle, press, description } = drive(figure);
    session.beginGesture();
    for (const x of [1, 2, 3]) handle('P1').move([x, 0]);
    session.endGesture();
    press('Undo');
    expect(description()).toBe('Ends at 4,2.');
    press('Redo');
    expect(description()).toBe('Ends at 3,0.');
  });

  test('has nothing to redo after a new change, also once that is undone and redone', () => {
    const { session, handle, press, description } = drive(figure);
    for (const x of [1, 2]) handle('P1').move([x, 0]);
    for (const label of ['Undo', 'Undo']) press(label);
    handle('P1').move([3, 3]);
    for (const label of ['Undo', 'Redo']) press(label);
    expect(session.host.canRedo).toBe(false);
    session.host.redo();
    expect(description()).toBe('Ends at 3,3.');
  });

  test('keeps two gestures apart, and leaves out a change of view', () => {
    const { session, handle, set, description } = drive({ ...figure, unrecorded: ['stop'] });
    for (const x of [1, 2]) {
      session.beginGesture();
      handle('P1').move([x, 0]);
      session.endGesture();
    }
    set({ stop: 3 });
    session.host.undo();
    expect([description(), session.host.canUndo]).toEqual(['Ends at 1,0.', true]);
  });

  test('can undo a reset', () => {
    const { handle, press, description } = drive(figure);
    handle('P1').move([1, 1]);
    press('Reset');
    expect(description()).toBe('Ends at 4,2.');
    press('Undo');
    expect(description()).toBe('Ends at 1,1.');
  });
});

test('a change that the engine refuses is explained, and not made', () => {
  const { session, set, text } = drive(figure);
  set({ weight: -1 });
  expect(session.state.weight).toBe(1);
  expect(text()).toContain('weights sum to zero');
});

test('a change that breaks the figure’s own rule is explained, and not made', () => {
  const check = ({ stop }) => (stop < 0 ? 'stop must not be negative.' : undefined);
  const { session, set, text } = drive({ ...figure, check });
  set({ stop: -3 });
  expect([session.state.stop, session.host.canUndo]).toEqual([0, undefined]);
  expect(text()).toContain('stop must not be negative.');
});

test('adding or removing a last point is a change, and an equal list is none', () => {
  const { session, set } = drive(figure);
  const { points } = session.state;
  set({ points: structuredClone(points) });
  expect(session.state.points).toBe(points);
  for (const next of [[...points, [1, 1]], points]) {
    set({ points: next });
    expect(session.state.points).toBe(next);
  }
});

test('a glide passes only through values that the fields allow', () => {
  const from = {
    points: [
      [0, 0],
      [4, 2],
    ],
    weight: 0,
    stop: 0,
  };
  const to = {
    points: [
      [2, 0],
      [4, 6],
    ],
    weight: 1,
    stop: 3,
  };
  expect(stateBetween(figure, from, to, 0.5)).toEqual({
    points: [
      [1, 0],
      [4, 4],
    ],
    weight: 0.5,
    stop: 3,
  });
  expect(stateBetween(figure, from, to, 1)).toEqual(to);
  const longer = [...to.points, [5, 5]];
  expect(stateBetween(figure, from, { ...to, points: longer }, 0.5).points).toEqual(longer);
});

describe('a handle', () => {
  test.each([
    ['x', [2, 1], [1.25, 1]],
    ['y', [1, 3], [1, 1.25]],
  ])('on the %s axis stays on it, and answers to every arrow', (axis, dragged, raised) => {
    const { grip } = handleBox(
      new Viewport([0, 4], [0, 4]),
      { id: 'A', at: [1, 1], snap: 0.25, axis },
      false,
    );
    expect([grip.placeAt([0.5, 0.25]), grip.placeAlong([0, 1], 1)]).toEqual([dragged, raised]);
  });

  test('snaps, and stays inside its plot', () => {
    const grip = drive(figure).handle('P0');
    expect(grip.placeAt([0.53, 0.41])).toEqual([0.25, 1]);
    expect(grip.placeAt([7, -3])).toEqual([4.75, 4.75]);
  });

  test('waits just inside the edge when its point is out of view', () => {
    expect(
      drive(figure, {
        points: [
          [0, 0],
          [40, 0],
        ],
      }).handle('P1').shown,
    ).toEqual([0.96, 0.5]);
  });

  test('goes to the next allowed place on an arrow key', () => {
    const { session, handle } = drive(figure, {
      points: [
        [0.1, 0],
        [4, 2],
      ],
    });
    nudge(session, handle('P0'), [1, 0], 1);
    nudge(session, handle('S'), [-1, 0], 1);
    expect(session.state).toMatchObject({
      points: [
        [0.25, 0],
        [4, 2],
      ],
      stop: -3,
    });
  });
});

test.each([
  [{ weigth: 1 }, 'there is no prop "weigth". Use one of: points, weight, stop.'],
  [{ weight: 3 }, 'weight must be a number from -1 to 2, but is 3.'],
  [{ weight: '1' }, 'Write it in braces, not quotes: weight={1}.'],
  [{ stop: 0.5 }, 'stop must be a whole number'],
  [{ points: [[0, 0]] }, 'points must be a list of 2 to 3, each [x, y]'],
  [
    {
      points: [
        [0, 0],
        [NaN, 1],
      ],
    },
    'points must be',
  ],
  [JSON.parse('{"__proto__": 1}'), 'there is no prop "__proto__"'],
])('the props %j are refused', (props, message) => {
  expect(() => readState(figure, props)).toThrow(message);
});

test('a required prop must be given', () => {
  const strict = { ...figure, fields: { ...figure.fields, stop: field.required(figure.fields.stop) } };
  expect(() => readState(strict, {})).toThrow('the prop "stop" is missing');
  expect(readState(strict, { stop: 0 }).stop).toBe(0);
});
