// Makes a question's spec from its variants, and tries every one of them.
import { PropError } from '../../../kit/fields.ts';
import type { Tolerance } from '../../answers/compare.ts';
import type { Scope } from '../../answers/evaluate.ts';
import { isGiven, type Given } from '../../answers/given.ts';
import { checkMistake, wantedFor } from '../../answers/key.ts';
import { isName, readVariables, type VariablesProp } from '../../answers/props.ts';
import { howToType } from '../../answers/show.ts';
import { isShape, type Asked } from '../../answers/wanted.ts';
import { asWritten } from '../../answers/written.ts';
import type { ReadTag, Variant } from '../../kind.ts';
import { correctAmong, type OptionProps } from '../choice/options.ts';
import { inVariant } from '../../variables.ts';
import { scopeOf, stored, withPart } from './scope.ts';
import { isTyped, type PartKey, type PartSpec, type VariantKey } from './spec.ts';

export interface PartProps {
  name: string;
  value?: Given | string;
  points: number;
  tolerance?: Tolerance;
  variables?: VariablesProp;
}

/** The names of other fields, and those that a form needs for itself: a field hides the form's property of its name. */
const TAKEN = [
  'seed',
  'student',
  'dataset',
  'elements',
  'closest',
  'matches',
  'contains',
  'children',
  'style',
  'hidden',
  'id',
];

/** Runs `read`. A fault in it is placed at `tag`. */
function at<T>(name: string, { source }: ReadTag<unknown>, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof PropError) error.at ??= { tag: name, source };
    throw error;
  }
}

function checkNames({ name, variables = [] }: PartProps, scope: Scope, earlier: readonly PartSpec[]): void {
  const isUsed = (other: string): boolean =>
    scope.values.has(other) || earlier.some((part) => part.name === other);
  if (TAKEN.includes(name)) throw new PropError(`the page itself uses the name "${name}". Choose another.`);
  const own = Object.keys(readVariables(variables));
  const clash = [name, ...own].find(isUsed) ?? own.find((variable) => variable === name);
  if (clash)
    throw new PropError(
      `the name "${clash}" is used twice in this question. Give each part and each variable its own.`,
    );
}

function readChoice({ props, inner }: ReadTag<PartProps>): [PartSpec, PartKey] {
  const { name, points, value, tolerance, variables } = props;
  if ([value, tolerance, variables].some((prop) => prop !== undefined) || inner.Mistake.length > 0)
    throw new PropError(
      'a part with options takes no value, tolerance, variables or <Mistake>. Remove those, or the options.',
    );
  const correct = correctAmong(inner.Option.map((option) => option.props as unknown as OptionProps));
  return [
    { name, points, count: inner.Option.length, hasSeveral: correct.length > 1 },
    { value: '', mistakes: [], correct },
  ];
}

function readTyped({ props, inner }: ReadTag<PartProps>, scope: Scope): [PartSpec, PartKey] {
  const { name, points, tolerance, variables } = props;
  if (props.value === undefined)
    throw new PropError('it needs a value, or two or more <Option>s. Add value="…".');
  const reference = {
    value: asWritten(props.value),
    tolerance,
    variables: variables && readVariables(variables),
    scope,
  };
  const wanted = wantedFor(reference);
  const mistakes = inner.Mistake.map((tag) => {
    const mistake = asWritten(tag.props.value as Given | string);
    at('Mistake', tag, () => checkMistake(mistake, reference));
    return mistake;
  });
  return [
    { name, points, wanted, tolerance },
    { value: reference.value, mistakes },
  ];
}

/** A part has one field and one worth, whatever the variant. */
function checkSame(part: PartSpec, first: PartSpec): void {
  const [now, before] = [part, first].map((spec) => JSON.stringify({ ...spec, hasSeveral: undefined }));
  if (now === before) return;
  const [shape, other] = [part, first].map((spec) => (spec as Asked).wanted);
  if (isTyped(part) && isShape(shape) && isShape(other) && String(shape) !== String(other))
    throw new PropError(
      `its value is ${howToType(shape).split(',')[0]}, but in variant 1 it is ${howToType(other).split(',')[0]}. Keep one shape.`,
    );
  throw new PropError(
    'its name, points, tolerance or variables are not those of variant 1. Only its value may vary.',
  );
}

function readVariant({ values, tags }: Variant<PartProps>, first?: PartSpec[]): [PartSpec[], VariantKey] {
  const given = Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) =>
      isName(name) && isGiven(value) ? [[name, stored(value as Given)]] : [],
    ),
  );
  const [parts, keys]: [PartSpec[], PartKey[]] = [[], []];
  let scope = scopeOf(given);
  for (const [i, tag] of tags.entries()) {
    const [part, key] = at('Part', tag, () => {
      checkNames(tag.props, scope, parts);
      const read = tag.inner.Option.length > 0 ? readChoice(tag) : readTyped(tag, scope);
      if (first) checkSame(read[0], first[i]);
      return read;
    });
    parts.push(part);
    keys.push(key);
    scope = withPart(scope, part, key.value);
  }
  return [parts, { given, parts: keys }];
}

/** Throws the first fault of each tag, with the variant in which it shows. */
export function readParts(variants: readonly Variant<PartProps>[]): {
  parts: PartSpec[];
  keys: VariantKey[];
} {
  if (variants[0].tags.length === 0)
    throw new PropError('it has no parts. Put <Part name="…" value="…">…</Part> inside it.');
  const read: [PartSpec[], VariantKey][] = [];
  const faults = new Map<string | undefined, PropError>();
  variants.forEach((variant, i) => {
    try {
      read.push(readVariant(variant, faults.size === 0 ? read[0]?.[0] : undefined));
    } catch (error) {
      if (!(error instanceof PropError)) throw error;
      error.message = inVariant(i, variant.values) + error.message;
      if (!faults.has(error.at?.source)) faults.set(error.at?.source, error);
    }
  });
  if (faults.size > 0) throw new AggregateError(faults.values());
  // A choice has tick boxes if any variant needs them, so that they give nothing away.
  const parts = read[0][0].map((part, i) =>
    isTyped(part)
      ? part
      : { ...part, hasSeveral: read.some(([, key]) => (key.parts[i].correct?.length ?? 0) > 1) },
  );
  return { parts, keys: read.map(([, key]) => key) };
}
