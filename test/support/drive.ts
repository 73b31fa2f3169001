import { readState } from '../../src/kit/figure.ts';
import { Session } from '../../src/kit/live/session.ts';
import { allParts } from '../../src/kit/part.ts';

export const textOf = ({ children }) =>
  typeof children === 'string' ? children : children.map(textOf).join('');

/** A figure with no browser: move its handles, set its fields, and read what it shows. */
export function drive(figure, props = {}, layout = 'columns') {
  const session = new Session(figure, readState(figure, props), 'test', layout);
  const parts = () => allParts(session.tree);
  const find = (what, test) => parts().find(test) ?? missing(what);
  return {
    session,
    parts,
    set: (change) => session.set(change),
    handle: (id) => find(id, ({ attributes }) => attributes['data-handle'] === id).grip,
    press: (label) => find(label, (part) => part.tag === 'button' && textOf(part) === label).click?.(),
    /** Every live number, as its `data-value`. */
    values: () => parts().flatMap(({ attributes }) => attributes['data-value'] ?? []),
    text: () => textOf(session.tree),
    description: () => textOf(find('description', ({ attributes }) => attributes['data-description'])),
  };
}

function missing(what) {
  throw new Error(`The figure has no ${what}.`);
}

/** A goal's fault after each [handle, direction, presses] of the arrow keys. */
export function faultAfterKeys(goal, figure, props, keys) {
  const view = drive(figure, props);
  for (const [id, direction, presses] of keys) {
    for (let i = 0; i < presses; i++) view.handle(id).move(view.handle(id).placeAlong(direction, 1));
  }
  return goal.fault(view.session.state, view.session.host.start);
}
