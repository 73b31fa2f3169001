// The variables of one variant of an exercise, in messages and in the author's props.
import { Fraction } from '../engine/index.ts';
import { PropError } from '../kit/fields.ts';
import type { Values } from './kind.ts';

/** Values as text, to compare and to show. */
export const written = (value: unknown): string =>
  value instanceof Fraction
    ? value.toFraction()
    : Array.isArray(value)
      ? `[${value.map(written).join(', ')}]`
      : typeof value === 'object' && value !== null
        ? `{${Object.values(value).map(written).join(', ')}}`
        : String(value);

/** The start of a message about one variant: "in variant 4, where a = 0, ". Nothing, if there is no `vary`. */
export function inVariant(variant: number, values: Values): string {
  const list = Object.entries(values).map(
    ([name, value]) => `${name} = ${written(value).replace(/^(.{60}).+/s, '$1…')}`,
  );
  return list.length > 0
    ? `in variant ${variant + 1}, where ${new Intl.ListFormat('en-GB').format(list)}, `
    : '';
}

/** Works out props that use the variables. Whatever goes wrong in them is the author's to mend. */
export function withVariables<T>(props: (values: Values) => T, values: Values, variant: number): T {
  const known = Object.keys(values).join(', ');
  const strict = new Proxy(values, {
    get(_, name) {
      if (Object.hasOwn(values, name)) return values[String(name)];
      throw new PropError(`a prop uses ${String(name)}, which vary does not give. It gives ${known}.`);
    },
  });
  try {
    return props(strict);
  } catch (error) {
    if (error instanceof PropError) throw error;
    throw new PropError(`${inVariant(variant, values)}a prop cannot be worked out: ${error}.`);
  }
}
