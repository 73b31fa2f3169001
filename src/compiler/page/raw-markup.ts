// Warns of markup from other tools that would be printed as it is typed. A backslash before it says that this is meant.
import type { Root } from 'mdast';
import type { Scope } from './scope.ts';
import { lineOf } from '../tree/faults.ts';

const IMPORT = 'or convert the file with "splinebook import"';
const RAW: [RegExp, string][] = [
  [/^[ \t>]*:::.*/gm, 'Each block needs a first line such as :::note, and a last line of ::: alone.'],
  [/^[ \t>]*(?:!!!|\?\?\?) \w+/gm, 'Write :::note before the block, and ::: after it.'],
  [
    /(?<!\d\s)^[ \t]*%.*/gm,
    'For a comment in an .mdx file, write <!-- … -->. For the sign itself, write \\%.',
  ],
  [
    /(?<![\\\w])\[-?@[^\s\]]+/g,
    'No .bib file has that key. Put one beside the lesson, or write \\[ for a bracket.',
  ],
  [/(?<!\\)\[\^[^\s\]]+\]/g, 'That footnote has no text. Add a line such as "[^1]: The note."'],
  [/(?<![\\\w])\^\[/g, `Write [^1] here and "[^1]: The note." below, ${IMPORT}.`],
  [/(?<!\\)\[![A-Z]+\]/g, 'A callout starts its quote: "> [!NOTE]".'],
  [/^\+[-=]{3,}\+.*/gm, `Write the table with bars, ${IMPORT}.`],
];

export function warnOfRawMarkup(tree: Root, { lesson, faults }: Scope): void {
  faults.visit(tree, (node, index = 0, parent) => {
    const { start, end } = node.position ?? {};
    const warn = (typed: string, fix: string, line = lineOf(node), column = start?.column ?? 1): void =>
      faults.warn({ line, column }, `"${typed.trim().slice(0, 40)}" would be printed as it is. ${fix}`);
    if (node.type === 'code' && node.lang?.startsWith('{'))
      warn(
        `\`\`\`${node.lang}`,
        `Splinebook has no such directive, and runs no code chunk. Name only the language, ${IMPORT}.`,
      );
    if (node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression') {
      const isRole = /^[a-z]+$/.test(node.value) && parent?.children[index + 1]?.type === 'inlineCode';
      if (isRole || /^\{[^]*\}$/.test(node.value))
        warn(
          `{${node.value}}`,
          `Splinebook has no such ${isRole ? 'role' : 'template'}. Remove it, ${IMPORT}.`,
        );
    }
    if (node.type !== 'text' || start?.offset === undefined) return;
    const typed = lesson.source.slice(start.offset, end?.offset);
    for (const [pattern, fix] of RAW) {
      for (const { 0: found, index: offset } of typed.matchAll(pattern)) {
        const lines = typed.slice(0, offset).split('\n');
        const startsLine =
          offset > 0 || /(^|\n)[ \t>]*$/.test(lesson.source.slice(0, start.offset).slice(-80));
        if (!startsLine && pattern.multiline) continue;
        warn(
          found,
          fix,
          start.line + lines.length - 1,
          lines[lines.length - 1].length + (lines.length > 1 ? 1 : start.column),
        );
      }
    }
  });
}
