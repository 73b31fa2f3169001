import { describe, expect, test } from 'vitest';
import { bezier, bspline } from '../../src/engine/index.ts';
import { readState } from '../../src/kit/figure.ts';
import { defineFigure, field, plane } from '../../src/kit/index.ts';
import { nudge } from '../../src/kit/live/keys.ts';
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

describe('a handle', () => {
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
