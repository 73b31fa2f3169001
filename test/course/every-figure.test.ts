import figures from 'virtual:splinebook/figures';
import { describe, expect, test } from 'vitest';
import { LAYOUTS } from '../../src/engine/index.ts';
import { readState } from '../../src/kit/figure.ts';
import { drive } from '../support/drive.ts';
import { randomStream } from '../support/random.ts';

const CORNERS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
  [0.5, 0.5],
];
const BROKEN = /NaN|undefined|Infinity|\[object|\$/;

/** Everything that a reader could do next. */
function moves(parts) {
  const grips = parts.flatMap(({ grip }) => grip ?? []);
  return parts.flatMap(({ grip, click, input, change, advance, attributes, children, tag }) => {
    if (grip) {
      const others = grips.filter((other) => other !== grip).map(({ shown }) => shown);
      return [...CORNERS, ...others].map((spot) => () => grip.move(grip.placeAt(spot)));
    }
    if (advance) return [() => advance(0.1), () => advance(0.016)];
    if (input) return [attributes.min, attributes.max].map((value) => () => input(String(value)));
    if (tag === 'select') return children.map((option) => () => change(option.attributes.value));
    if (attributes.type === 'text') return ['0', '-3/2', '1e9', 'x', ''].map((typed) => () => change(typed));
    return [click, change].filter((act) => act && children !== 'Reset');
  });
}

function expectSound(figure, view) {
  const { state, host } = view.session;
  const shown = view
    .parts()
    .flatMap(({ attributes, children }) => [
      ...Object.values(attributes).filter((value) => value !== undefined),
      typeof children === 'string' ? children.replace(/\b(is|are) undefined/, '') : '',
    ]);
  const broken = shown.find((text) => BROKEN.test(text));
  expect(broken ?? host.notice, JSON.stringify(state)).toBeUndefined();
  // A state that a reader can reach must also be one that a link can carry.
  readState(figure, JSON.parse(JSON.stringify(state)));
}

describe.each(figures.names)('%s', async (name) => {
  const figure = await figures.load(name);

  test('is described, with handles that differ, in every layout', () => {
    for (const layout of LAYOUTS) {
      const view = drive(figure, {}, layout);
      const ids = view.parts().flatMap(({ attributes }) => attributes['data-handle'] ?? []);
      expect(new Set(ids).size).toBe(ids.length);
      expect(view.description().length).toBeGreaterThan(20);
      expectSound(figure, view);
    }
    for (const reserved of ['id', 'figure', 'number', 'source', 'goal'])
      expect(figure.fields).not.toHaveProperty(reserved);
  });

  test('survives all its handles on one spot, and then each control', () => {
    for (const spot of CORNERS) {
      const view = drive(figure);
      for (const id of view.parts().flatMap(({ attributes }) => attributes['data-handle'] ?? [])) {
        const grip = view.parts().find(({ attributes }) => attributes['data-handle'] === id)?.grip;
        grip?.move(grip.placeAt(spot));
        expectSound(figure, view);
      }
      const controls = () => moves(view.parts().filter(({ grip }) => !grip));
      for (let i = 0; i < controls().length; i++) {
        controls()[i]();
        expectSound(figure, view);
      }
    }
  });

  test('survives a long random session of extremes', () => {
    const random = randomStream(7);
    const view = drive(figure);
    for (let i = 0; i < 200; i++) {
      const parts = view.parts();
      const options = moves(i % 2 ? parts : parts.filter(({ grip }) => !grip));
      options[Math.floor(random() * options.length)]?.();
      expectSound(figure, view);
    }
  });

  test('draws every value that its props allow', () => {
    for (const [key, { range, options, initial }] of Object.entries(figure.fields)) {
      const lists = Array.isArray(initial) ? initial.map((_, i) => initial.slice(0, i)) : [];
      const values = range ? [range.min, range.max] : options ? Object.keys(options) : lists;
      for (const value of values.filter(figure.fields[key].accepts)) {
        if (!figure.check?.({ ...readState(figure, {}), [key]: value }))
          expectSound(figure, drive(figure, { [key]: value }));
      }
    }
  });
});
