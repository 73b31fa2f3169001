// What other tools call their blocks, and which component shows each.
import { sentenceCase } from '../tree/names.ts';

export interface Block {
  /** Without one, the content stands on the page as it is. */
  tag?: string;
  /** What the block is called on the page, where that is not its tag. */
  kind?: string;
  id?: string;
  title?: string;
}

const NUMBERED: Record<string, string> = {
  Theorem: 'theorem thm theo',
  Lemma: 'lemma lem',
  Corollary: 'corollary cor coro',
  Proposition: 'proposition prop prp',
  Definition: 'definition defn defi def dfn',
  Example: 'example exm eg',
  Exercise: 'exercise exr exer problem question',
  Proof: 'proof prf pf',
  Figure: 'figure fig wrapfigure marginfigure',
};
const THEOREM_LIKE = 'conjecture cnj claim axiom fact property assumption hypothesis criterion law algorithm';
const ASIDES =
  'note tip info hint important attention warning caution danger error seealso admonition aside margin sidebar ' +
  'topic abstract summary remark rem rmk notation observation notes quote todo success faq help column-margin';
const FOLDS = 'dropdown toggle details solution sol answer';
const FULL_NAMES: Record<string, string | undefined> = {
  cnj: 'conjecture',
  rem: 'remark',
  rmk: 'remark',
  sol: 'solution',
  seealso: 'see also',
  admonition: 'note',
  dropdown: 'more',
  toggle: 'more',
  'column-margin': 'aside',
  margin: 'aside',
};

/** The block that a directive, a class, a callout or a LaTeX environment of this name stands for. */
export function blockNamed(typed: string): Block | undefined {
  const name = typed.toLowerCase().replace(/^(callout-|prf:)|\*$/g, '');
  const isIn = (names: string): boolean => names.split(' ').includes(name);
  const kind = sentenceCase(FULL_NAMES[name] ?? name);
  if (isIn('table tbl')) return { tag: 'Figure', kind: 'Table' };
  if (isIn(THEOREM_LIKE)) return { tag: 'Theorem', kind };
  if (isIn(ASIDES) || name === 'callout') return { tag: 'Aside', kind: name === 'callout' ? 'Note' : kind };
  if (isIn(FOLDS)) return { tag: 'Deeper', title: kind };
  const tag = Object.keys(NUMBERED).find((candidate) => isIn(NUMBERED[candidate]));
  return tag ? { tag } : undefined;
}

/** The prefixes of Quarto's labels, as a pattern. */
export const LABEL_PREFIX = '(?:eq|sec|fig|tbl|thm|lem|cor|prp|cnj|def|exm|exr|rem|sol|nte|tip|wrn|imp|cau)-';
