// <Construct>: a figure to drag until a goal holds.
import { field, PropError } from '../../../kit/fields.ts';
import { componentName } from '../../../kit/figure.ts';
import { h } from '../../../kit/part.ts';
import { defineKind } from '../../kind.ts';
import { judge, UNCHANGED, type ConstructSpec } from './judge.ts';

export const Construct = defineKind<ConstructSpec, { goal: string }>({
  folder: 'construct',
  props: () => ({ goal: field.required(field.text('', 'The name of the goal to reach.')) }),
  takesFigure: true,
  uses: (prop) => [`goals/${prop('goal')}`],
  async read({ props: { goal }, figure }, { goals }) {
    if (!figure) throw new PropError('it has nothing to drag. Put a figure inside it.');
    if (!goals.names.includes(goal))
      throw new PropError(`there is no goal "${goal}". Use one of: ${goals.names.join(', ')}.`);
    const needed = (await goals.load(goal)).figure;
    if (needed !== figure.name)
      throw new PropError(`the goal "${goal}" needs a <${componentName(needed)} /> inside. Put one there.`);
    return { key: { goal, start: figure.props } };
  },
  seal: () => ({}),
  view: () => ({
    answer: h('input', { type: 'text', name: 'figure', value: UNCHANGED, hidden: true }),
    key: h(
      'p',
      { class: 'needs-script' },
      h('button', { type: 'button', class: 'button', 'data-solve': true }, 'Show it in the figure'),
    ),
  }),
  judge,
  answerIn: (_, { figure = UNCHANGED }) => (figure === UNCHANGED ? '' : figure),
});
