import type { FormFields } from '../../progress/record.ts';

export interface CodeSpec {
  /** The code that the cell starts with. */
  starter: string;
  /** The task that judges it. A free cell has none, and sealing removes it. */
  task?: string;
  signature?: string;
  hasVectors?: boolean;
  /** The accuracy that its task states. */
  tolerance?: number;
  /** The name of its task, if the student may use the engine's version in later cells. */
  borrowable?: string;
  isSealed?: boolean;
}

/** A code cell, as the page has it. */
export interface Cell {
  code: string;
  /** The signature of its task's function. A cell without one has the whole engine at hand. */
  signature?: string;
  hasVectors?: boolean;
  /** The name of its task, if the engine's version stands in for its code. */
  borrowed?: string;
  /** It holds its task's starting code, unchanged. */
  isStarter?: boolean;
}

/** An earlier cell, with the functions that are wanted of it. */
export type Step = Cell & { gives: string[] };

export function cellOf(
  { starter, signature, hasVectors, borrowable }: CodeSpec,
  { code = starter, borrowed }: FormFields,
): Cell {
  const lent = borrowed ? borrowable : undefined;
  return {
    code,
    signature,
    hasVectors,
    borrowed: lent,
    isStarter: Boolean(signature) && !lent && code === starter,
  };
}
