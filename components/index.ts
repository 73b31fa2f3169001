import { KINDS } from '../src/compiler/tree/exercise-tags.ts';
import ExerciseForm from './internal/ExerciseForm.astro';
import LiveFigure from './internal/LiveFigure.astro';

const files = import.meta.glob<typeof LiveFigure>('./*.astro', { eager: true, import: 'default' });

/** All that a lesson can use without an import. Every figure's tag is turned into a LiveFigure. */
export const components = {
  ...Object.fromEntries(Object.entries(files).map(([path, component]) => [path.slice(2, -6), component])),
  ...Object.fromEntries([...KINDS.keys()].map((tag) => [tag, ExerciseForm])),
  LiveFigure,
};
