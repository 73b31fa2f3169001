// A figure's stage is the picture that stays in view while the rest of the figure scrolls under it.
import { allParts, h, type Child, type Part } from './part.ts';

/** Names the part of a figure that stays in view. Without it, that is the first plot. */
export const stage = (...children: Child[]): Part => h('div', { class: 'stack stage' }, children);

const isA = ({ attributes }: Part, kind: string): boolean => ` ${attributes.class} `.includes(` ${kind} `);
const withClass = (part: Part, kind: string): Part => ({
  ...part,
  attributes: { ...part.attributes, class: `${part.attributes.class} ${kind}` },
});

const LAYOUTS = ['figure-body', 'split', 'stack', 'panels'];

/** Plots that stand side by side on a phone stay together. */
const isPicture = (part: Part): boolean =>
  isA(part, 'plot') ||
  (isA(part, 'panels') &&
    !String(part.attributes.style).endsWith('--narrow:1') &&
    allParts(part).some((inner) => isA(inner, 'plot')));

/** The layout with its first part that passes the test as the stage, and the boxes round that marked. */
function marked(layout: Part, test: (part: Part) => boolean): Part | undefined {
  if (test(layout)) return isA(layout, 'stage') ? layout : withClass(layout, 'stage');
  if (typeof layout.children === 'string' || !LAYOUTS.some((kind) => isA(layout, kind))) return undefined;
  for (const [i, child] of layout.children.entries()) {
    const found = marked(child, test);
    if (found) return withClass({ ...layout, children: layout.children.with(i, found) }, 'staged');
  }
  return undefined;
}

export const withStage = (body: Part): Part =>
  marked(body, (part) => isA(part, 'stage')) ?? marked(body, isPicture) ?? body;
