// Finds the blocks that are marked out line by line: fences, and quotes that are callouts.
import { rewriteFence, wrap, type Inner } from './directives.ts';
import { blockNamed } from './kinds.ts';
import { ADDED, dedent } from './lines.ts';
import type { Reading } from './reading.ts';

const OPENING = /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)(`{3,}(?=[^`]*$)|~{3,}|:{3,}(?= *[{\w])) *(.*?)[ :]*$/;
const CALLOUT = /^([ \t]*)> ?\[!([\w-]+)\]([-+]?) *(.*)$/;

/** The line that closes the fence on line `start`. Colons nest, and code between them is passed over. */
function closingLine(lines: string[], start: number, mark: string): number | undefined {
  const closing = new RegExp(`^[ \\t>]*${mark[0] === ':' ? ':::' : mark}${mark[0]}*\\s*$`);
  for (let i = start + 1; i < lines.length; i++) {
    if (closing.test(lines[i])) return i;
    const nested = mark[0] === ':' && OPENING.exec(lines[i]);
    if (!nested) continue;
    const end = closingLine(lines, i, nested[2]);
    if (end === undefined) return undefined;
    i = end;
  }
  return undefined;
}

export function rewriteFences(text: string, reading: Reading, within?: string): string {
  const { placeholders } = reading;
  const inner: Inner = (body, tag) => rewriteFences(body, reading, tag);
  const lines = text.split('\n');
  const out: string[] = [];
  /** Puts a block back into the list or quote that it stood in. */
  const place = (lead: string, made: string): void => {
    const prefix = lead.replace(/[^\s>]/g, ' ');
    const indent = (part: string): string => part.replace(/[\n\r]/g, `$&${prefix}`);
    out.push(
      lead +
        indent(made).replace(/\ufdd1\d+\ufdd2/g, (kept) =>
          placeholders.hide(indent(placeholders.show(kept))),
        ),
    );
  };

  for (let i = 0; i < lines.length; i++) {
    const callout = CALLOUT.exec(lines[i]);
    const [, lead, mark, head] = OPENING.exec(lines[i]) ?? [];
    if (callout) {
      const [, indent, name, fold, title] = callout;
      let body = '';
      while (/^[ \t]*>/.test(lines[i + 1] ?? '')) body += `\n${lines[++i].replace(/^[ \t]*> ?/, '')}`;
      const known = blockNamed(name) ?? { tag: 'Aside', kind: name };
      const block = fold === '-' ? { tag: 'Deeper', title: known.title ?? known.kind ?? known.tag } : known;
      place(indent, wrap({ ...block, title: title || block.title }, body, reading, inner, within));
    } else if (mark) {
      const end = closingLine(lines, i, mark);
      if (end === undefined && mark[0] === ':') {
        out.push(lines[i]);
        continue;
      }
      const typed = lines.slice(i, (end ?? lines.length) + 1);
      const quotes = new RegExp(`^(?:[ \\t]*> ?){0,${lead.split('>').length - 1}}`);
      const body = dedent(['', ...typed.slice(1, -1).map((line) => line.replace(quotes, '')), ''].join('\n'));
      const made = end === undefined ? undefined : rewriteFence({ mark, head, body }, reading, inner, within);
      if (made === undefined) out.push(lead + placeholders.hide(typed.join('\n').slice(lead.length)));
      else place(lead, /[^\s>]/.test(lead) ? made.replace(ADDED, '') : made);
      i += typed.length - 1;
    } else out.push(lines[i]);
  }
  return out.join('\n');
}
