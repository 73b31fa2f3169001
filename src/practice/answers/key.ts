// Checks an author's value and named mistakes, before any student meets them.
import { PropError } from '../../kit/fields.ts';
import { NO_NAMES } from './evaluate.ts';
import { termsIfAny } from './judge-formula.ts';
import { readFormulaKey, variablesOf, type Reference } from './judge.ts';
import { allAgree, testFor } from './compare.ts';
import { orRefusal, Unreadable } from './limits.ts';
import { readReference, shapeOf } from './read.ts';
import { differenceFrom, FEWEST_POINTS, sample, valueAt } from './samples.ts';
import type { Wanted } from './wanted.ts';

/** What must be typed to give this value. Throws a `PropError` if it has none. */
export function wantedFor(reference: Reference): Wanted {
  const { value, scope } = reference;
  const variables = variablesOf(reference);
  const wanted = orRefusal((): Wanted => {
    if (!variables) return shapeOf(readReference(value, scope));
    const node = readFormulaKey(value, variables, scope);
    if (termsIfAny(node, variables, scope))
      return reference.variables ? { variables } : (reference.variable ?? '');
    if (sample(node, scope ?? NO_NAMES, variables).length >= FEWEST_POINTS) return { variables };
    throw new Unreadable('It has a value at too few of the points that are tried.');
  });
  if (!(wanted instanceof Unreadable)) return wanted;
  const mayNeedRange = variables && /not a real|too few/.test(wanted.message);
  const hasStrayName = scope && /^“\p{L}[^”]*” was not understood/u.test(wanted.message);
  const advice = mayNeedRange
    ? " Say where its variables lie, as in variables={{ x: [100, 200], n: 'whole' }}."
    : hasStrayName
      ? " A value may use the variables of vary and the parts above it. For a formula, add variables={['t']}."
      : '';
  throw new PropError(`the value "${value}" cannot be read. ${wanted.message}${advice}`);
}

function isTakenForKey(mistake: string, reference: Reference): boolean {
  const { value, tolerance, scope } = reference;
  const variables = variablesOf(reference);
  if (!variables) {
    const [key, named] = [value, mistake].map((text) => readReference(text, scope));
    return allAgree(named, key, testFor(key, tolerance));
  }
  const [key, named] = [value, mistake].map((text) => readFormulaKey(text, variables, scope));
  const [keyTerms, terms] = [key, named].map((node) => termsIfAny(node, variables, scope));
  if (keyTerms && terms) return allAgree([terms], [keyTerms], testFor([keyTerms], tolerance));
  const values = sample(key, scope ?? NO_NAMES, variables);
  return !orRefusal(() =>
    differenceFrom(values, (point) => valueAt(named, scope ?? NO_NAMES, point), tolerance),
  );
}

/** Throws a `PropError` if a named mistake has no value, or would be marked right. */
export function checkMistake(mistake: string, reference: Reference): void {
  wantedFor({ ...reference, value: mistake });
  if (isTakenForKey(mistake, reference))
    throw new PropError(`the mistake "${mistake}" is the right answer. Change or remove it.`);
}
