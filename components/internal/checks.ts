// For `splinebook check`: puts a tag's props to the same checks as its component does, without rendering it.
import type { Tag } from '../../src/compiler/page/tags.ts';
import { EXERCISE_CONTENT } from '../../src/compiler/tree/exercise-tags.ts';
import { Fault } from '../../src/compiler/tree/faults.ts';
import { readProps, type Placed } from '../props.ts';
import { drawFigure } from './draw-figure.ts';
import { readExercise } from './read-exercise.ts';
import { settingOf } from './setting.ts';

async function check(name: string, props: Placed): Promise<unknown> {
  if (name === 'LiveFigure') return drawFigure(props, '', 'columns');
  if (name === 'Try' || name === 'Reveal') return settingOf(name, props);
  return readProps(name, props);
}

export async function faultsOfTag(tag: Tag): Promise<Fault[]> {
  try {
    const props = tag.props();
    if (EXERCISE_CONTENT in props) {
      const read = await readExercise(props);
      return Array.isArray(read) ? read : [];
    }
    await check(tag.name, props);
    return [];
  } catch (error) {
    // A prop may use what only the page has. The page reports any fault in that.
    return error instanceof Fault ? [error] : [];
  }
}
