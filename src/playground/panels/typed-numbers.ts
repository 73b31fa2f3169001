import { LARGEST } from '../../kit/fields.ts';
import { h, type Part } from '../../kit/index.ts';
import { Unreadable } from '../../practice/answers/limits.ts';
import { readNumber } from '../../practice/answers/read.ts';

export interface TypedOptions {
  name: string;
  /** A list of any length, separated by commas or spaces, and not one number. */
  isList?: boolean;
  change(numbers: number[]): void;
  warn(problem: string): void;
}

function readFloat(typed: string): number {
  const number = readNumber(typed).valueOf();
  if (Math.abs(number) > LARGEST) throw new Unreadable('Numbers may be up to a billion.');
  return number;
}

/** A text field for numbers, which takes fractions too. */
export function typedNumbers(numbers: readonly number[], { name, isList, change, warn }: TypedOptions): Part {
  const attributes = {
    type: 'text',
    'aria-label': name,
    value: numbers.join(', '),
    autocomplete: 'off',
    autocapitalize: 'off',
  };
  const read = (typed: string): void => {
    try {
      change(
        isList
          ? typed
              .split(/[\s,;]+/)
              .filter(Boolean)
              .map(readFloat)
          : [readFloat(typed)],
      );
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      warn(`${name} was not changed. ${typed.trim() === '' ? 'Type a number.' : error.message}`);
    }
  };
  return { ...h('input', attributes), change: read };
}
