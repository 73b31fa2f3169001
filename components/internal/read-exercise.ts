// An exercise's tag, read and checked. Its component, `splinebook check` and `splinebook mark` all start here.
import { EXERCISE_CONTENT, KINDS, type ExerciseContent } from '../../src/compiler/tree/exercise-tags.ts';
import type { Fault } from '../../src/compiler/tree/faults.ts';
import { readFields } from '../../src/kit/fields.ts';
import type { AnyState } from '../../src/kit/figure.ts';
import type { AnyKind, Phase, PlainProp } from '../../src/practice/kind.ts';
import { PROPS, type Placed } from '../props.ts';
import { faultAt } from './at-tag.ts';
import { courseCode } from './course-code.ts';
import { fieldsGiven } from './draw-figure.ts';

export interface ReadExercise {
  kind: AnyKind;
  /** With its key, even in sealed homework. */
  spec: unknown;
  id: string;
  title: string;
  points: number;
  phase?: Phase;
  innerCount: number;
  isUnmarked: boolean;
  /** The course's code that it uses. */
  uses: string[];
}

/** The exercise, or else all that is wrong with it and the tags inside it. */
export async function readExercise(placed: Placed): Promise<ReadExercise | Fault[]> {
  const {
    [EXERCISE_CONTENT]: content,
    source,
    number: _number,
    phase,
    ...given
  } = placed as Placed & { phase?: Phase };
  const { tag, inner: innerTags, figure, code } = content as ExerciseContent;
  const kind = KINDS.get(tag) as AnyKind;
  const innerName = kind.inner?.name ?? '';
  const faults: Fault[] = [];
  async function attempt<T>(
    name: string,
    place: unknown,
    step: () => T | Promise<T>,
  ): Promise<T | undefined> {
    try {
      return await step();
    } catch (error) {
      faults.push(faultAt(name, String(place), error));
      return undefined;
    }
  }

  const props = await attempt(tag, source, () => readFields(PROPS[tag], given) as AnyState & { id: string });
  const inner: { place: unknown; props: AnyState }[] = [];
  for (const { source: place, ...written } of innerTags)
    await attempt(innerName, place, () =>
      inner.push({ place, props: readFields(PROPS[innerName], written) }),
    );
  if (!props || faults.length > 0) return faults;

  const shown = figure && { name: String(figure.figure), props: fieldsGiven(figure) };
  const written = { props, inner: inner.map((tag) => tag.props), figure: shown, code, phase };
  const spec = await attempt(tag, source, () => kind.read(written, courseCode));
  if (faults.length > 0) return faults;
  for (const tag of inner) await attempt(innerName, tag.place, () => kind.inner?.check?.(tag.props, spec));
  if (faults.length > 0) return faults;

  const plain: PlainProp = (name) =>
    typeof props[name] === 'string' ? props[name] : props[name] ? true : undefined;
  return {
    kind,
    spec,
    id: props.id,
    title: String(props.title),
    points: Number(props.points),
    phase,
    innerCount: inner.length,
    isUnmarked: kind.isUnmarked?.(plain) ?? false,
    uses: kind.uses?.(plain) ?? [],
  };
}
