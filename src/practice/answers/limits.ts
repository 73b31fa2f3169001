export const LIMITS = { length: 400, nesting: 12, exponent: 400, degree: 24, digits: 120 };

/** Input that was not understood. It is explained, and never marked wrong. */
export class Unreadable extends Error {}

/** It has a value, but not one that can be worked out here. */
export class TooLarge extends Unreadable {}

export function refuse(problem: string): never {
  throw new Unreadable(problem);
}

/** The result of `read`, or else why there is none. */
export function orRefusal<T>(read: () => T): T | Unreadable {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}
