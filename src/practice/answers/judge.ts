// Judges typed text against a key as its author wrote it.
import { NO_NAMES, type Scope } from './evaluate.ts';
import type { Expression } from './expression.ts';
import { judgeFormula, termsIfAny } from './judge-formula.ts';
import { gridKeyOf, judgeGrid, type Judged, type WrittenKey } from './judge-grid.ts';
import { readAuthors, readFormula } from './read.ts';
import type { Variables } from './samples.ts';

export interface Reference extends WrittenKey {
  /** With this letter, a polynomial is asked for. */
  variable?: string;
  /** With these, any formula is. */
  variables?: Variables;
}

/** The variables of a formula, or nothing for a number, a point or a matrix. */
export const variablesOf = ({ variable, variables }: Omit<Reference, 'value'>): Variables | undefined =>
  variables ?? (variable ? { [variable]: null } : undefined);

export const readFormulaKey = (value: string, variables: Variables, scope?: Scope): Expression =>
  scope ? readAuthors(value, scope, Object.keys(variables)) : readFormula(value, Object.keys(variables));

export function judgeAgainst(text: string, reference: Reference): Judged {
  const { value, tolerance, scope } = reference;
  const [written, variables] = [[value, ...(reference.mistakes ?? [])], variablesOf(reference)];
  if (!variables) return judgeGrid(text, gridKeyOf(reference));
  const [wanted, ...mistakes] = written.map((item) => readFormulaKey(item, variables, scope));
  const asksForPolynomial = !reference.variables && termsIfAny(wanted, variables, scope) !== undefined;
  return judgeFormula(text, {
    wanted,
    mistakes,
    tolerance,
    variables,
    scope: scope ?? NO_NAMES,
    asksForPolynomial,
  });
}
