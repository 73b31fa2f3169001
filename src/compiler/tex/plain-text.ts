import type { Nodes as Markup } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import type { Nodes } from 'mdast';
import { TexError, type Typesetter } from './typeset.ts';

const SCRIPTS = {
  '^': ['0123456789+−-niT′', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻ⁿⁱᵀ′'],
  _: ['0123456789+−-nijk', '₀₁₂₃₄₅₆₇₈₉₊₋₋ₙᵢⱼₖ'],
};

function script(sign: keyof typeof SCRIPTS, text: string): string {
  const [plain, raised] = SCRIPTS[sign];
  const letters = [...text].map((letter) => raised[plain.indexOf(letter)]);
  return letters.every(Boolean) ? letters.join('') : sign + bracketed(text);
}

const bracketed = (text: string): string => (/^[\p{L}\d]+$/u.test(text) ? text : `(${text})`);

function readMathml(node: Markup): string {
  if (node.type === 'text') return node.value.replace(/[\u2061-\u2064]/g, '');
  if (!('children' in node) || (node.type === 'element' && node.properties.ariaHidden)) return '';
  const parts = node.children.map(readMathml);
  const forms: Record<string, () => string> = {
    annotation: () => '',
    msup: () => parts[0] + script('^', parts[1]),
    msub: () => parts[0] + script('_', parts[1]),
    msubsup: () => parts[0] + script('_', parts[1]) + script('^', parts[2]),
    mfrac: () => parts.map(bracketed).join('/'),
    msqrt: () => `√${bracketed(parts.join(''))}`,
    mtd: () => `${parts.join('')} `,
  };
  return (node.type === 'element' ? forms[node.tagName]?.() : undefined) ?? parts.join('');
}

/** A name for a control whose label holds maths, because browsers leave MathML out of the names that they work out. */
export const nameWithMaths = (html: string): string | undefined =>
  html.includes('<math')
    ? readMathml(fromHtml(html, { fragment: true }))
        .replace(/\s+/g, ' ')
        .trim()
    : undefined;

function readFormula(source: string, isDisplay: boolean, typesetter: Typesetter): string {
  try {
    // A question's variable is read by its name.
    const tex = source.includes('\\var{') ? `\\providecommand{\\var}[1]{#1}${source}` : source;
    return readMathml(fromHtml(typesetter.html(tex, isDisplay, 'mathml'), { fragment: true }));
  } catch (error) {
    // The fault is reported, with its line, when the lesson itself is built.
    if (error instanceof TexError) return '';
    throw error;
  }
}

const INLINE = ['text', 'inlineCode', 'emphasis', 'strong', 'delete', 'link', 'mdxJsxTextElement'];

/** One readable copy of some content, with inline maths as text: "The matrix M⁻¹". */
export function plainText(nodes: readonly Nodes[], typesetter: Typesetter): string {
  const read = (node: Nodes): string => {
    if (node.type === 'tex') {
      if (node.kind === 'inline') return readFormula(node.source, false, typesetter);
      if (node.kind === 'command' && node.source.startsWith('\\var{')) return node.source.slice(5, -1);
      if (/command|def|Declare/.test(node.source)) readFormula(node.source, true, typesetter);
      return ' ';
    }
    const inside = 'children' in node ? node.children.map(read).join('') : '';
    if (INLINE.includes(node.type)) return 'value' in node ? node.value : inside;
    return ` ${inside} `;
  };
  return nodes.map(read).join('').replace(/\s+/g, ' ').trim();
}
