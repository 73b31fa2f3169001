// Which earlier cells a cell needs. Only those are run with it.
import { parse, tokenizer, type Program } from 'acorn';
import type { Cell, Step } from './cell.ts';

function programOf(code: string): Program | undefined {
  try {
    return parse(code, { ecmaVersion: 'latest' });
  } catch {
    return undefined;
  }
}

/** The functions that a cell declares at its top level. If it cannot be parsed, they are taken from its task or its text. */
function functionsOf(cell: Cell): string[] {
  const declared = declaredIn(cell);
  // A borrowed cell still gives its helpers.
  return cell.borrowed ? [...new Set([cell.signature?.split('(')[0] ?? '', ...declared])] : declared;
}

function declaredIn({ code, signature }: Cell): string[] {
  const program = programOf(code);
  if (!program)
    return signature
      ? [signature.split('(')[0]]
      : [...code.matchAll(/^function\s+([A-Za-z_$][\w$]*)/gm)].map(([, name]) => name);
  return program.body.flatMap((node) => {
    if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') return node.id.name;
    if (node.type !== 'VariableDeclaration') return [];
    return node.declarations.flatMap(({ id, init }) =>
      id.type === 'Identifier' && /Function|Class/.test(init?.type ?? '') ? id.name : [],
    );
  });
}

/** The names that a cell mentions, apart from properties and its own functions. */
export function namesWanted(cell: Cell): string[] {
  if (!programOf(cell.code)) return [];
  const tokens = [...tokenizer(cell.code, { ecmaVersion: 'latest' })];
  const declared = functionsOf(cell);
  return tokens
    .filter(({ type }, i) => type.label === 'name' && tokens[i - 1]?.type.label !== '.')
    .map(({ start, end }) => cell.code.slice(start, end))
    .filter((name) => !declared.includes(name));
}

/** The cells that define the wanted names, with those that they need in turn, in page order. A later definition wins. */
export function stepsFor(cells: readonly Cell[], names: Iterable<string>): Step[] {
  const wanted = new Set(names);
  return cells
    .toReversed()
    .flatMap((cell) => {
      const gives = functionsOf(cell).filter((name) => wanted.delete(name));
      if (gives.length === 0) return [];
      for (const name of namesWanted(cell)) wanted.add(name);
      return { ...cell, gives };
    })
    .reverse();
}

export const allFunctions = (cells: readonly Cell[]): string[] => cells.flatMap(functionsOf);
