// What \var{…} stands for, and a part's key as TeX.
import { polynomialInTex } from '../../../kit/display/tex.ts';
import { PropError } from '../../../kit/fields.ts';
import { evaluate, type Scope } from '../../answers/evaluate.ts';
import { namesIn, type Expression } from '../../answers/expression.ts';
import { termsIfAny } from '../../answers/judge-formula.ts';
import { orRefusal, Unreadable } from '../../answers/limits.ts';
import { gridOf, readAuthors } from '../../answers/read.ts';
import { sample, type Variables } from '../../answers/samples.ts';
import { formulaInTex, valueInTex, type Rounding } from '../../answers/tex.ts';
import type { Setting } from './tex-tokens.ts';
import { withValuesSet } from './tidy.ts';

function numberSetting(node: Expression, scope: Scope, rounding?: Rounding): Setting {
  const grid = gridOf(evaluate(node, scope));
  return { tex: valueInTex(grid, rounding), type: grid.flat().length === 1 ? 'number' : 'other' };
}

/** The formula with each largest piece that has no free variable worked out: a·b·x gives 6x. */
function withNumbers(node: Expression, scope: Scope): string {
  const numbers: Setting[] = [];
  function fold(piece: Expression): Expression {
    const number = namesIn(piece).length > 0 && orRefusal(() => numberSetting(piece, scope));
    if (number && !(number instanceof Unreadable))
      return { type: 'name', name: `#${numbers.push(number) - 1}` };
    if ('left' in piece) return { ...piece, left: fold(piece.left), right: fold(piece.right) };
    return 'of' in piece ? { ...piece, of: fold(piece.of) } : piece;
  }
  const tex = formulaInTex(fold(node), (name) => (name[0] === '#' ? `\\var{${name.slice(1)}}` : undefined));
  return withValuesSet(tex, (index) => numbers[Number(index)]);
}

function formulaSetting(written: Expression, outer: Scope, variables: Variables): Setting {
  // A formula part that is named by itself is shown as its own formula.
  const part =
    written.type === 'name' && !written.primes && !written.inputs
      ? outer.formulas?.get(written.name)
      : undefined;
  if (part) return formulaSetting(part.expression, part.scope, variables);
  sample(written, outer, variables);
  for (const variable of Object.keys(variables)) {
    const terms = termsIfAny(written, { [variable]: null }, outer);
    if (terms?.every(({ isIrrational }) => !isIrrational))
      return {
        tex: polynomialInTex(
          terms.map(({ value }) => value),
          variable,
        ),
        type: 'sum',
      };
  }
  return { tex: withNumbers(written, outer), type: 'sum' };
}

/** `text` is in the grammar of a part's value. It may end as ":2" does, for two decimal places, or as ":3s". */
export function settingOf(text: string, scope: Scope, variables: Variables): Setting {
  const [, value = text, rounding] = /^(.*):\s*(\d{1,2}s?)$/s.exec(text) ?? [];
  const setting = orRefusal(() => {
    const node = readAuthors(value, scope, Object.keys(variables));
    const number = orRefusal(() => numberSetting(node, scope, rounding));
    if (!(number instanceof Unreadable)) return number;
    if (Object.keys(variables).length === 0) throw number;
    return formulaSetting(node, scope, variables);
  });
  if (setting instanceof Unreadable)
    throw new PropError(`\\var{${text}} cannot be worked out. ${setting.message}`);
  return setting;
}
