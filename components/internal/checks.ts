// For `splinebook check`: puts a tag's props to the same checks as its component does, without rendering it.
import type { Tag } from '../../src/compiler/page/tags.ts';
import { EXERCISE_CONTENT } from '../../src/compiler/tree/exercise-tags.ts';
import { Fault } from '../../src/compiler/tree/faults.ts';
import { problemsOfDrill } from '../../src/practice/drills/check.ts';
import { readProps, type Placed } from '../props.ts';
import { courseCode } from './course-code.ts';
import { drawFigure, figureFor } from './draw-figure.ts';
import { readExercise } from './read-exercise.ts';
import { settingOf } from './setting.ts';
import { VariedPieces } from './varied-pieces.ts';

async function checkFigure(props: Placed): Promise<void> {
  const figure = await figureFor(props);
  for (const change of [{}, ...(figure.trials?.() ?? [])]) drawFigure(figure, props, '', 'columns', change);
}

async function check(name: string, props: Placed): Promise<unknown> {
  if (name === 'LiveFigure') return checkFigure(props);
  if (name === 'Try' || name === 'Reveal') return settingOf(name, props);
  return readProps(name, props);
}

export async function faultsOfTag(tag: Tag): Promise<Fault[]> {
  try {
    const props = tag.props();
    if (EXERCISE_CONTENT in props) {
      const read = await readExercise(props);
      return Array.isArray(read) ? read : await new VariedPieces(read, 'columns').faults();
    }
    await check(tag.name, props);
    return [];
  } catch (error) {
    // A prop may use what only the page has. The page reports any fault in that.
    return error instanceof Fault ? [error] : [];
  }
}

export async function faultsOfDrill(name: string, file: string): Promise<Fault[]> {
  // A file that cannot be loaded is reported by the page that uses it.
  const drill = await courseCode.drills.load(name).catch(() => undefined);
  return (drill ? problemsOfDrill(drill) : []).map(
    ({ problem, isWarning }) => new Fault(file, 1, problem, isWarning),
  );
}
