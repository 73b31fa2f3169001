// LaTeX's environments for text, in a Markdown file.
import { BREAK, wrap } from './directives.ts';
import { blockNamed } from './kinds.ts';
import { ADDED, dedent, dropped } from './lines.ts';
import type { Reading } from './reading.ts';

const LIST = /^(itemize|enumerate|description)$/;
const GROUP = '((?:[^{}]|\\{[^{}]*\\})*)';
const MARKS: Record<string, string> = { textbf: '**', emph: '*', textit: '*', texttt: '`' };

export const isTextEnvironment = (name: string): boolean =>
  LIST.test(name) || name === 'center' || blockNamed(name) !== undefined;

/** The commonest commands for text. */
export function rewriteCommands(text: string): string {
  const marked = new RegExp(`\\\\(${Object.keys(MARKS).join('|')})\\{${GROUP}\\}`, 'g');
  return text
    .replace(marked, (_, name: string, words: string) => MARKS[name] + rewriteCommands(words) + MARKS[name])
    .replace(/\\includegraphics(?:\[[^\]]*\])?\{([^{}]*)\}/g, '![](<$1>)')
    .replace(/\\(?:qed|qedhere|noindent|centering)\b */g, '');
}

function list(name: string, body: string, { placeholders }: Reading): string {
  const [before, ...items] = body.split(/\\item\b */);
  const made = items.map((item, i) => {
    const bullet = name === 'enumerate' ? `${i + 1}. ` : '- ';
    const words = placeholders.show(dedent(item).replace(/^\[([^\]]*)\]/, '**$1**'));
    const [, lead, content, tail] = /^(\s*)([^]*?)(\s*)$/.exec(words) ?? [];
    return (
      bullet +
      dropped(lead) +
      content.replace(/[\n\r]/g, `$&${' '.repeat(bullet.length)}`) +
      dropped(tail) +
      ADDED
    );
  });
  return before.replace(/^\[[^\]]*\]/, '') + BREAK + placeholders.hide(made.join('')) + ADDED;
}

export function rewriteEnvironments(text: string, reading: Reading): string {
  const innermost = /\\begin\{([A-Za-z]+\*?)\}((?:(?!\\begin\{)[^])*?)\\end\{\1\}/g;
  const rewritten = text.replace(innermost, (all, name: string, typed: string) => {
    if (!isTextEnvironment(name)) return all;
    if (LIST.test(name)) return list(name, rewriteCommands(typed), reading);
    const block = blockNamed(name) ?? {};
    const body = rewriteCommands(dedent(typed)).replace(
      new RegExp(`\\\\caption\\{${GROUP}\\}`),
      `${BREAK}$1`,
    );
    const [head, title = block.title, id] = /^ *(?:\[([^\]\n]*)\])?(?:\s*\\label\{([^{}]*)\})?/.exec(
      body,
    ) ?? [''];
    return (
      ADDED +
      wrap({ ...block, id, title }, dropped(head) + body.slice(head.length), reading, (same) => same) +
      ADDED
    );
  });
  return rewritten === text ? text : rewriteEnvironments(rewritten, reading);
}
