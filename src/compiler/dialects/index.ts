// Rewrites what GitHub, Jekyll, Quarto, MyST, Obsidian and LaTeX add to Markdown, before the text is parsed.
import { rewriteEnvironments } from './environments.ts';
import { rewriteFences } from './fences.ts';
import { settle, Placeholders, type Rewritten } from './lines.ts';
import { dropComments, rewriteProse } from './prose.ts';
import type { Reading } from './reading.ts';
import { hideSpans } from './spans.ts';

export const FRONT_MATTER = /^---[ \t]*\n((?:.*\n)*?)---[ \t]*(?:\n|$)/;

export function readDialects(typed: string, how: Omit<Reading, 'placeholders'>): Rewritten {
  const reading = { ...how, placeholders: new Placeholders() };
  const [front = ''] = FRONT_MATTER.exec(typed) ?? [];
  const blocks = rewriteFences(typed.slice(front.length), reading);
  const prose = rewriteProse(hideSpans(how.isMarkdown ? dropComments(blocks) : blocks, reading), reading);
  return settle(front + reading.placeholders.show(rewriteEnvironments(prose, reading)));
}
