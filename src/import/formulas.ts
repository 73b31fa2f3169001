// Makes each formula one that KaTeX sets.
import type { Root, RootContent } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { numberEquation } from '../compiler/tex/equations.ts';
import { REFERENCE } from '../compiler/page/references.ts';
import { TexError, Typesetter, type Macros } from '../compiler/tex/typeset.ts';
import type { Notes } from './notes.ts';
import { readText } from './project.ts';
import { codeOf, tex } from './raw.ts';
import { definitionsIn, group, withoutComments, type Definition } from './tex-definitions.ts';

/** What common packages spell in another way. */
const SPELLINGS: [RegExp, string][] = [
  [/\\(mathbbm|mathds)\b/g, '\\mathbb'],
  [/\\(nicefrac|sfrac)\b/g, '\\frac'],
  [/\\iddots\b/g, '\\mathinner{⋰}'],
  [/\\(?:pre|post)displaypenalty *=? *\d+/g, ''],
  [/\\sb(?![A-Za-z])/g, '_'],
  [/\\widebar\b/g, '\\overline'],
  [/\\hdots\b/g, '\\dots'],
  [/\\text(sc|sl)\b/g, '\\text'],
  [
    /\\(ensuremath|qedhere|xspace|pause|protect|displaybreak|allowdisplaybreaks|mathlarger|mathsmaller|hfill|noindent|nolinebreak)\b|\\(?:index|vspace\*?|require)\{[^{}]*\}|\\\/|\\-/g,
    '',
  ],
  [new RegExp(`\\\\(?:short)?intertext(${group(3)})`, 'g'), '\\text$1\\notag\\\\'],
  [/(?<=\\begin\{array\}\{[^{}]*(?:\{[^{}]*\}[^{}]*)*)@\{[^{}]*\}/g, ''],
  [/(\\begin\{(?:aligned|array|gathered)\})\[[tbc]\]/g, '$1'],
  [/(?<=\\(?:begin|end)\{)multlined/g, 'gathered'],
];
const OUTER = /\\(begin|end)\{(equation|align|gather|eqnarray)\*?\}/g;

function respelt(typed: string, isDisplay: boolean): string {
  const source = SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), withoutComments(typed))
    .replace(/\\ *$/, (end, offset, whole) => (whole[offset - 1] === '\\' ? end : ''))
    .trim();
  if (!isDisplay) return source.replace(/\\(label|tag)\{[^{}]*\}/g, '').replace(OUTER, '\\$1{aligned}');
  // MathJax lets one of these stand inside another, or after other things.
  const inner = source.replace(/^\\begin\{\w+\*?\}|\\end\{\w+\*?\}$/g, (edge) =>
    edge.replace('\\', '\ufdd4'),
  );
  const isWhole = /^\\begin\{(\w+\*?)\}(?:(?!\\end\{\1\})[^])*\\end\{\1\}$/.test(source);
  return (isWhole ? inner : source).replace(OUTER, '\\$1{aligned}').replaceAll('\ufdd4', '\\');
}

/** Macros in TeX, or in the settings of MathJax or MyST. */
function definitionsAt(path: string): Definition[] {
  const text = readText(path);
  const settings = /\.(ya?ml|html)$/.test(path)
    ? [...text.matchAll(/^\s*["']?\\{0,2}([A-Za-z]+)["']? *: *\[?(["'])(.*\\.*?)\2/gm)]
    : [];
  const macros = settings.map(
    ([, name, quote, body]) =>
      `\\newcommand{\\${name}}[${/.*#(\d)/.exec(body)?.[1] ?? 0}]{${quote === '"' ? body.replaceAll('\\\\', '\\') : body}}`,
  );
  return definitionsIn(withoutComments(text) + macros.join('')).filter(
    ({ source }) => !source.includes('environment'),
  );
}

const commandsIn = (source: string): string[] =>
  [...source.matchAll(/\\([A-Za-z]+)/g)].map(([, name]) => name);

/**
 * Notes may keep their macros elsewhere in their project. A file that defines an unknown command is taken to hold
 * for the page, so it also says what the page means by those that KaTeX knows.
 */
function borrowedFor(formulas: string, isKnown: (name: string) => boolean, { project }: Notes): string[] {
  const own = new Set(definitionsIn(formulas).map(({ name }) => name));
  const used = new Set(commandsIn(formulas).filter((name) => !own.has(name)));
  const unknown = new Set([...used].filter((name) => !isKnown(name)));
  const available: Definition[] = [];
  for (const path of unknown.size > 0
    ? project.files(/\.(sty|tex|q?md|Rmd|ya?ml|html)$/).slice(0, 400)
    : []) {
    const definitions = definitionsAt(path);
    if (definitions.filter(({ name }) => unknown.delete(name)).length > 0) available.push(...definitions);
  }
  const borrowed: string[] = [];
  for (const name of used) {
    const source = available.find(
      (definition) => definition.name === name && !definition.source.startsWith('\\let'),
    )?.source;
    if (!source || commandsIn(source).filter((other) => other === name).length > 1) continue;
    borrowed.push(respelt(source, false));
    for (const other of commandsIn(source)) used.add(other);
  }
  return borrowed;
}

export function mendFormulas(tree: Root, notes: Notes, macros: Macros): void {
  const typesetter = new Typesetter(macros);
  const faultOf = (source: string, isDisplay: boolean): string | undefined => {
    try {
      const plain = source.replace(REFERENCE, '1');
      return void typesetter.html(
        isDisplay ? numberEquation(plain, () => '1').source : plain,
        isDisplay,
        'mathml',
      );
    } catch (error) {
      if (error instanceof TexError || error instanceof RangeError) return error.message;
      throw error;
    }
  };
  let formulas = '';
  visit(
    tree,
    'tex',
    ({ kind, source }) =>
      void (formulas +=
        kind === 'command' ? '' : `${respelt(source, true).replace(/\\label\b|\\nonumber|\\\\/g, ' ')} `),
  );
  const isKnown = (name: string): boolean =>
    !faultOf(`\\${name}`, true)?.startsWith('unknown TeX') || /^(eq)?ref$/.test(name);
  const borrowed = borrowedFor(formulas, isKnown, notes).filter((source) => !faultOf(source, false));
  visit(tree, 'tex', (node, index = 0, parent) => {
    if (!parent || node.kind === 'command') return;
    const [typed, isDisplay, lacking] = [node.source, node.kind === 'display', [] as string[]];
    node.source = respelt(typed, isDisplay);
    // Some tools need each backslash doubled.
    if (faultOf(node.source, isDisplay)) node.source = node.source.replace(/\\(\\[{}])/g, '$1');
    let fault = faultOf(node.source, isDisplay);
    for (
      let name;
      (name = /^unknown TeX command \\([A-Za-z]+)/.exec(fault ?? '')?.[1]) && !lacking.includes(name);
      fault = faultOf(node.source, isDisplay)
    ) {
      lacking.push(name);
      node.source = node.source.replace(new RegExp(`\\\\${name}(?![A-Za-z])`, 'g'), `{\\missing{${name}}}`);
    }
    const siblings = parent.children as RootContent[];
    if (fault) {
      const missing = notes.missing(
        `A formula that KaTeX cannot set (${fault.replace(/^this formula cannot be read: |\. (Mend|Check|For).*/g, '')}).`,
        codeOf(typed, isDisplay),
        typed,
        /\\begin\{\w+\}/.exec(typed)?.[0] ?? '',
      );
      siblings[index] = {
        ...missing,
        type: isDisplay ? 'mdxJsxFlowElement' : 'mdxJsxTextElement',
      } as RootContent;
    } else if (node.source === '') siblings[index] = { type: 'text', value: '' };
    else
      for (const name of lacking)
        notes.lose(`KaTeX has no \\${name}. Define it with \\newcommand.`, typed, `\\${name}`);
    return SKIP;
  });
  if (borrowed.length > 0) tree.children.unshift(tex('display', borrowed.join('\n')));
}
