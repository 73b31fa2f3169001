import { BLOCK_TAGS } from '../src/compiler/tree/block-tags.ts';
import { INNER_TAGS, KINDS } from '../src/compiler/tree/exercise-tags.ts';
import Block from './internal/Block.astro';
import ExerciseForm from './internal/ExerciseForm.astro';
import LiveFigure from './internal/LiveFigure.astro';
import ScriptedInnerTag from './internal/ScriptedInnerTag.astro';
import { TAG } from './props.ts';

/** What Astro compiles a component to. */
type Component = (result: unknown, props: object, slots: unknown) => unknown;

const files = import.meta.glob<Component>('./*.astro', { eager: true, import: 'default' });

/** One component for several tags. It is told which was written. */
const forTags = (tags: Iterable<string>, component: Component): [string, Component][] =>
  [...tags].map((tag) => {
    const tagged: Component = (result, props, slots) => component(result, { ...props, [TAG]: tag }, slots);
    return [tag, Object.assign(tagged, component)];
  });

/** All that a lesson can use without an import. Every figure's tag is turned into a LiveFigure. */
export const components = Object.fromEntries([
  ...forTags(BLOCK_TAGS.keys(), Block as Component),
  ...forTags(KINDS.keys(), ExerciseForm as Component),
  ...[...INNER_TAGS.keys()].map((name) => [name, ScriptedInnerTag]),
  ...Object.entries(files).map(([path, component]) => [path.slice(2, -'.astro'.length), component]),
  ['LiveFigure', LiveFigure],
]);
