import figures from 'virtual:splinebook/figures';
import { IN_EXERCISE } from '../../src/compiler/tree/exercise-tags.ts';
import type { Layout } from '../../src/engine/index.ts';
import { componentName, readState, type AnyState } from '../../src/kit/figure.ts';
import { frame } from '../../src/kit/frame.ts';
import type { Part } from '../../src/kit/part.ts';
import type { Placed } from '../props.ts';
import { atTag } from './at-tag.ts';

const NOT_FIELDS = ['figure', 'id', 'number', 'source', IN_EXERCISE];

/** The props of a figure's tag that set its fields. */
export const fieldsGiven = (props: Placed): AnyState =>
  Object.fromEntries(Object.entries(props).filter(([name]) => !NOT_FIELDS.includes(name)));

export async function drawFigure(props: Placed, id: string, layout: Layout, change = {}): Promise<Part> {
  const figure = await figures.load(String(props.figure));
  return atTag(componentName(String(props.figure)), props.source, () => {
    const start = readState(figure, fieldsGiven(props));
    return frame(figure, { ...start, ...change }, { id, start, layout });
  });
}
