// A tree as the text of a lesson.
import type { PhrasingContent, RootContent } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { mdxToMarkdown } from 'mdast-util-mdx';
import { toMarkdown, type Options, type State } from 'mdast-util-to-markdown';
import { isBetweenPrices } from '../compiler/tex/delimiters.ts';
import type { Tex } from '../compiler/tree/nodes.ts';

function writeTex(
  { kind, source }: Tex,
  _: unknown,
  state: State,
  { before, after }: { before: string; after: string },
): string {
  if (kind === 'command') return source;
  const lines = source.replace(/\s*\n\s*/g, kind === 'display' ? '\n' : ' ');
  if (kind === 'display')
    return /^\\begin\{((?:equation|align|gather|multline|eqnarray|alignat|flalign)\*?)\}[^]*\\end\{\1\}$/.test(
      lines,
    )
      ? lines
      : `$$\n${lines}\n$$`;
  const tex = state.stack.includes('tableCell')
    ? lines.replace(/\\\|/g, '\\Vert ').replaceAll('|', '\\vert ').trimEnd()
    : lines;
  return isBetweenPrices(before.slice(-1), tex, after[0] ?? '') || /\$/.test(tex + after)
    ? `\\(${tex}\\)`
    : `$${tex}$`;
}

const OPTIONS: Options = {
  bullet: '-',
  fences: true,
  resourceLink: true,
  handlers: { tex: Object.assign(writeTex, { peek: ({ kind }: Tex) => (kind === 'command' ? '\\' : '$') }) },
  extensions: [gfmToMarkdown({ tablePipeAlign: false }), mdxToMarkdown()],
  unsafe: [
    { character: '$', inConstruct: 'phrasing' },
    { character: '\\', inConstruct: 'phrasing' },
    { character: '@', before: '[\\s\\[(]', inConstruct: 'phrasing' },
    { character: '%', atBreak: true },
    { character: ':', after: '::', atBreak: true },
    { character: '!', after: '!!', atBreak: true },
    { character: 'i', after: 'mport ', atBreak: true },
    { character: 'e', after: 'xport ', atBreak: true },
  ],
};

/** In a lesson \[ opens a display, so a bracket is escaped only where it could start a link. */
const withPlainBrackets = (options: Options): Options => ({
  ...options,
  handlers: {
    ...options.handlers,
    text: (node, _, state, info) =>
      state
        .safe(node.value, info)
        .replace(/\\([^])/g, (escaped, sign: string, offset: number, whole: string) => {
          if (sign === '[')
            return /^\\\[(?![\^!@]|\\[[@]|-@|[ xX]\\?\] )[^\][]*(\](?![([:]|\\[([])|$)/.test(
              whole.slice(offset),
            ) && !state.stack.includes('label')
              ? '['
              : '&#91;';
          return { '(': '&#40;', ']': '&#93;' }[sign] ?? escaped;
        }),
  },
});

/** Pandoc gives each word by itself, and what needs escaping depends on its neighbours. */
function joinWords(nodes: RootContent[]): RootContent[] {
  const joined: RootContent[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.type === 'text' && last?.type === 'text')
      last.value = (last.value + node.value).replace(/ +(?= |\n)|(?<=\n)\s+/g, '');
    else
      joined.push(
        'children' in node ? ({ ...node, children: joinWords(node.children) } as RootContent) : { ...node },
      );
  }
  return joined;
}

export const textOfBlock = (node: RootContent): string =>
  toMarkdown({ type: 'root', children: joinWords([node]) }, withPlainBrackets(OPTIONS)).trimEnd();

export const phraseOf = (nodes: RootContent[]): string =>
  textOfBlock({ type: 'paragraph', children: nodes as PhrasingContent[] }).replace(/\s+/g, ' ');
