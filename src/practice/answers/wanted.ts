// What a typed answer must look like. It gives no key away, so sealed homework has it too.
import type { Tolerance } from './compare.ts';
import type { Shape } from './read.ts';
import type { Variables } from './samples.ts';

/** The shape of a number, point or matrix; the letter of a polynomial; or the variables of any formula. */
export type Wanted = Shape | string | { variables: Variables };

export const isShape = (wanted: Wanted): wanted is Shape => Array.isArray(wanted);

/** The same, as `judgeAgainst` takes it. */
export const asReference = (wanted: Wanted): { variable?: string; variables?: Variables } =>
  typeof wanted === 'string' ? { variable: wanted } : isShape(wanted) ? {} : wanted;

export interface Asked {
  wanted: Wanted;
  tolerance?: Tolerance;
}
