// Numbers display maths as LaTeX would, by writing a \tag into each row that gets a number.

export interface NumberedEquation {
  source: string;
  labels: { name: string; number: string; linesBelow: number }[];
}

const OUTER =
  /^(\s*)\\begin\{(equation|displaymath|align|flalign|alignat|gather|multline|eqnarray)(\*?)\}(\{\d+\}(?=[\s\S]))?([\s\S]*)\\end\{\2\*?\}\s*$/;
const LABEL = /\\label\s*\{([^{}]*)\}/g;
const TAG = /\\tag\*?\s*\{((?:[^{}]|\{[^{}]*\})*)\}/;
const NO_NUMBER = /\\(?:nonumber|notag)(?![A-Za-z])/g;

/** The environment that KaTeX sets each of LaTeX's in. Those with one number become a plain display. */
const SET_AS: Record<string, string | undefined> = {
  align: 'align*',
  flalign: 'align*',
  eqnarray: 'align*',
  alignat: 'alignat*',
  gather: 'gather*',
};

/** Cuts after each \\ that is outside braces and inner environments. Rows keep their ending apart. */
function rowsOf(body: string): { row: string; ending: string }[] {
  const rows = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of body.matchAll(/\\\\(?:\[[^\]]*\])?|\\begin\b|\\end\b|\\.|[{}]/g)) {
    if (token === '{' || token === '\\begin') depth++;
    else if (token === '}' || token === '\\end') depth--;
    else if (token.startsWith('\\\\') && depth === 0) {
      rows.push({ row: body.slice(start, index), ending: token });
      start = index + token.length;
    }
  }
  return [...rows, { row: body.slice(start), ending: '' }];
}

/** `next` gives the lesson's next equation number. Line breaks are kept, so errors keep their lines. */
export function numberEquation(typed: string, next: () => string): NumberedEquation {
  const source = typed.replace(/(?<!\\)((?:\\\\)*)%.*(?=\n)/g, '$1');
  const [, before = '', name = '', star, columns = '', inner = source] = OUTER.exec(source) ?? [];
  const environment = SET_AS[name];
  const isNumbered = name !== '' && name !== 'displaymath' && star === '';
  const body = name === 'eqnarray' ? inner.replace(/&([^&\n]*)&/g, '&$1') : inner;
  const labels: NumberedEquation['labels'] = [];

  const rows = (environment ? rowsOf(body) : [{ row: body, ending: '' }]).map(({ row, ending }) => {
    if (row.trim() === '' && ending === '') return row;
    const found = [...row.matchAll(LABEL)];
    const tag = TAG.exec(row)?.[1];
    const wantsNumber = found.length > 0 || (isNumbered && row.search(NO_NUMBER) < 0);
    const number = tag ?? (wantsNumber ? next() : undefined);
    for (const label of found) {
      const linesBelow = source.slice(0, source.lastIndexOf(label[0])).split('\n').length - 1;
      labels.push({ name: label[1].trim(), number: number ?? '', linesBelow });
    }
    let cleaned = row.replace(LABEL, '').replace(NO_NUMBER, '');
    if (name === 'multline')
      cleaned = `\\begin{gathered}${cleaned.replace(TAG, '')}\\end{gathered}${TAG.exec(row)?.[0] ?? ''}`;
    return `${cleaned}${number && tag === undefined ? `\\tag{${number}}` : ''}${ending}`;
  });
  const joined = columns + rows.join('');
  return {
    labels,
    source: before + (environment ? `\\begin{${environment}}${joined}\\end{${environment}}` : joined),
  };
}
