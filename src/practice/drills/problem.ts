import { randomInt, randomLcg } from 'd3-random';
import type { Matrix } from '../../engine/index.ts';
import type { Content, Text } from '../../kit/display/text.ts';
import { gridOfGiven } from '../answers/floats.ts';
import type { Given } from '../answers/given.ts';

/** A number, point or matrix to find, with the wrong answers that have a name. */
export interface Blank<Value = Given> {
  label: Text;
  value: Value;
  mistakes?: [Value, Text][];
  /** Its weight among the parts. If any part has one, each part earns its own marks. */
  points?: number;
}

export interface Pick {
  label: Text;
  options: Text[];
  correct: number;
  /** What to look at again, after a wrong pick. */
  help(picked: number): Text;
  points?: number;
}

export interface Problem<Value = Given> {
  /** Each item is a paragraph. */
  question: Content[];
  parts: (Blank<Value> | Pick)[];
  solution: Content[];
}

export interface Drill {
  title: string;
  /** Its place on the worksheet, whose seeds count from the first problem. Without one, it comes last. */
  order?: number;
  /** All its numbers must come from `dice`, so that a seed always gives the same problem. */
  make(dice: Dice): Problem;
}

export const LARGEST_SEED = 999_999;

export const randomSeed = randomInt(1, LARGEST_SEED + 1);

/** Small whole numbers that follow from a seed. A printed seed must give the same problem for ever. */
export class Dice {
  private readonly next: () => number;

  constructor(seed: number) {
    // Neighbouring seeds would start neighbouring streams, so the seed is scrambled first.
    const mixed = Math.imul(seed ^ (seed >>> 7), 0x9e3779b1);
    this.next = randomLcg(((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32);
  }

  between(least: number, most: number): number {
    return randomInt.source(this.next)(least, most + 1)();
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)];
  }

  /** A vector that is not zero. */
  vector(reach: number): number[] {
    return [this.pick([-1, 1]) * this.between(1, reach), this.between(-reach, reach)];
  }

  /** Points that run from left to right. */
  path(count: number): number[][] {
    let x = this.between(-3, -1);
    return Array.from({ length: count }, () => [(x += this.between(1, 3)), this.between(-2, 5)]);
  }
}

/** The problem that a seed gives, with its values as exact matrices. */
export function makeProblem(drill: Drill, seed: number): Problem<Matrix> {
  const problem = drill.make(new Dice(seed));
  const exactly = (value: Given): Matrix => gridOfGiven(value).map((row) => row.map((entry) => entry.value));
  const parts = problem.parts.map((part) =>
    'value' in part
      ? {
          ...part,
          value: exactly(part.value),
          mistakes: part.mistakes?.map(([value, help]): [Matrix, Text] => [exactly(value), help]),
        }
      : part,
  );
  return { ...problem, parts };
}
