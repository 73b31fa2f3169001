// An exercise's tag, read and checked. Its component, `splinebook check` and `splinebook mark` all start here.
import {
  DEEPER_TAGS,
  EXERCISE_CONTENT,
  KINDS,
  VARIED_CONTENT,
  type ExerciseContent,
  type VariedContent,
} from '../../src/compiler/tree/exercise-tags.ts';
import type { Fault } from '../../src/compiler/tree/faults.ts';
import { PropError, readFields } from '../../src/kit/fields.ts';
import type { AnyState } from '../../src/kit/figure.ts';
import type {
  AnyInnerTag,
  AnyKind,
  Phase,
  PlainProp,
  ReadTag,
  Values,
  Variant,
} from '../../src/practice/kind.ts';
import { inVariant, withVariables } from '../../src/practice/variables.ts';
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
  /** Its inner tags with each set of variables. Most exercises have one set, which is empty. */
  variants: Variant[];
  varied?: VariedContent;
  isUnmarked: boolean;
  /** The course's code that it uses. */
  uses: string[];
}

/** Adds to `errors` for each tag whose props are at fault. */
function readTag(definition: AnyInnerTag, written: Placed, errors: PropError[]): ReadTag {
  const { source, [DEEPER_TAGS]: deeper = {}, ...given } = written;
  const inner = (definition.inner ?? []).map((tag) => [
    tag.name,
    ((deeper as Record<string, Placed[]>)[tag.name] ?? []).map((props) => readTag(tag, props, errors)),
  ]);
  try {
    return { props: readFields(definition.props, given), source, inner: Object.fromEntries(inner) };
  } catch (error) {
    if (!(error instanceof PropError)) throw error;
    errors.push(Object.assign(error, { at: { tag: definition.name, source } }));
    return { props: {}, source, inner: {} };
  }
}

/** Throws the faults of the first variant that has any. */
function readVariants(
  { inner: definition }: AnyKind,
  { inner }: ExerciseContent,
  rolls: Values[],
): Variant[] {
  return rolls.map((values, i) => {
    const errors: PropError[] = [];
    const written = typeof inner === 'function' ? withVariables(inner, values, i) : inner;
    const tags = written.map((props) => readTag(definition as AnyInnerTag, props, errors));
    // A fault that the first variant has is seldom due to its numbers.
    for (const error of errors) error.message = (i > 0 ? inVariant(i, values) : '') + error.message;
    if (errors.length > 0) throw new AggregateError(errors);
    return { values, tags };
  });
}

/** The exercise, or else all that is wrong with it and the tags inside it. */
export async function readExercise(placed: Placed): Promise<ReadExercise | Fault[]> {
  const {
    [EXERCISE_CONTENT]: written,
    [VARIED_CONTENT]: varied,
    source,
    number: _number,
    phase,
    ...given
  } = placed as Placed & { phase?: Phase };
  const content = written as ExerciseContent;
  const { tag, figure, code, language } = content;
  const kind = KINDS.get(tag) as AnyKind;
  const faults: Fault[] = [];
  async function attempt<T>(step: () => T | Promise<T>, name = tag, place = source): Promise<T | undefined> {
    try {
      return await step();
    } catch (error) {
      faults.push(
        ...(error instanceof AggregateError ? error.errors : [error]).map((one) => faultAt(name, place, one)),
      );
      return undefined;
    }
  }

  const props = await attempt(() => readFields(PROPS[tag], given) as AnyState & { id: string });
  const rolls = kind.variation ? props && (await attempt(() => kind.variation?.roll(props, phase))) : [{}];
  const variants = rolls && (await attempt(() => readVariants(kind, content, rolls)));
  if (!props || !variants) return faults;

  const [{ tags }] = variants;
  const shown = figure && { name: String(figure.figure), props: fieldsGiven(figure) };
  const inner = tags.map((inside) => inside.props);
  const spec = await attempt(() =>
    kind.read({ props, inner, figure: shown, code, language, phase, variants }, courseCode),
  );
  if (faults.length > 0) return faults;
  for (const inside of tags)
    await attempt(() => kind.inner?.check?.(inside.props, spec), kind.inner?.name, inside.source);
  if (faults.length > 0) return faults;

  const plain: PlainProp = (name) =>
    typeof props[name] === 'string' ? props[name] : props[name] ? true : undefined;
  return {
    kind,
    spec,
    id: props.id,
    title: String(props.title),
    points: kind.pointsOf?.(spec) ?? Number(props.points),
    phase,
    variants,
    varied: varied as VariedContent | undefined,
    isUnmarked: kind.isUnmarked?.(plain) ?? false,
    uses: kind.uses?.(plain) ?? [],
  };
}
