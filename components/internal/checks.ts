// What must hold of a tag beyond the kinds of its props. Its component and `splinebook check` both ask here.
import figures from 'virtual:splinebook/figures';
import goals from 'virtual:splinebook/goals';
import type { Layout } from '../../src/engine/index.ts';
import { PropError } from '../../src/kit/fields.ts';
import { readState } from '../../src/kit/figure.ts';
import { frame } from '../../src/kit/frame.ts';
import type { Part } from '../../src/kit/part.ts';
import { componentName } from '../../src/markdown/names.ts';
import type { Tag } from '../../src/markdown/tags.ts';
import { judgeAgainst } from '../../src/practice/answers/judge.ts';
import { atTag, PROPS, propsOf, type Placed } from '../props.ts';
import { settingOf } from './setting.ts';
import { asWritten } from '../../src/practice/answers/written.ts';
import { readWritten } from './values.ts';

/** The build names the figure that stands inside. */
export async function checkGoal({ figure, ...props }: Placed): Promise<void> {
  const { goal, source } = propsOf('Construct', props);
  const loaded = goals.names.includes(goal) && (await goals.load(goal));
  atTag('Construct', source, () => {
    if (!loaded) throw new PropError(`there is no goal "${goal}". Use one of: ${goals.names.join(', ')}.`);
    if (loaded.figure !== figure)
      throw new PropError(
        `the goal "${goal}" needs a <${componentName(loaded.figure)} /> inside. Put one there.`,
      );
  });
}

/** The wrong answer as text. The build passes on what the exercise round it asks for. */
export function readMistake({ answer, isFormula, variable: letter, ...props }: Placed): string {
  const variable = (letter ?? (isFormula && PROPS.Formula.variable.initial)) as string | undefined;
  const { value, source } = propsOf('Mistake', props);
  const mistake = asWritten(value);
  atTag('Mistake', source, () => {
    readWritten(mistake, variable);
    if (judgeAgainst(mistake, { value: asWritten(answer as string), variable }).state === 'right')
      throw new PropError(`the mistake "${mistake}" is the right answer. Change or remove it.`);
  });
  return mistake;
}

const without = (props: Placed, ...names: string[]): Placed =>
  Object.fromEntries(Object.entries(props).filter(([name]) => !names.includes(name)));

export const fieldsGiven = (props: Placed): Placed =>
  without(props, 'figure', 'id', 'number', 'source', 'in-exercise');

export async function drawFigure(props: Placed, id: string, layout: Layout, change = {}): Promise<Part> {
  const figure = await figures.load(String(props.figure));
  return atTag(componentName(String(props.figure)), props.source, () => {
    const start = readState(figure, fieldsGiven(props));
    return frame(figure, { ...start, ...change }, { id, start, layout });
  });
}

function checkValue(name: 'Answer' | 'Formula', props: Placed): void {
  const read = propsOf(name, props);
  atTag(name, read.source, () =>
    readWritten(asWritten(read.value), 'variable' in read ? String(read.variable) : undefined),
  );
}

const CHECKS: Record<string, ((props: Placed) => unknown) | undefined> = {
  Answer: (props) => checkValue('Answer', props),
  Formula: (props) => checkValue('Formula', props),
  Construct: checkGoal,
  Mistake: readMistake,
  LiveFigure: (props) => drawFigure(props, '', 'columns'),
  Try: (props) => settingOf('Try', props),
  Reveal: (props) => settingOf('Reveal', props),
};

export async function faultOf(tag: Tag): Promise<string | undefined> {
  try {
    const check = CHECKS[tag.name];
    if (check) await check(tag.props());
    else if (tag.name in PROPS) propsOf(tag.name as 'Recap', without(tag.props(), 'several', 'code'));
    return undefined;
  } catch (error) {
    // Anything else is the page's to report, with all that a page has.
    return error instanceof Error && 'problem' in error ? String(error.problem) : undefined;
  }
}
