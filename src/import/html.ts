// The HTML in Markdown notes that Pandoc would pass on as loose tags.
import { parseHTML } from 'linkedom';

export const elementOf = (html: string): Element | null =>
  parseHTML(`<html><body>${html}</body></html>`).document.body.firstElementChild;

export function tableInMarkdown(html: string): string {
  const table = elementOf(html);
  const rows = [...(table?.querySelectorAll('tr') ?? [])].map((row) =>
    [...row.children].flatMap((cell) => [
      cell.innerHTML
        .replace(/<\/?(p|div|center)\b[^>]*>/g, ' ')
        .replace(/\s+/g, ' ')
        .replaceAll('|', '\\|')
        .trim(),
      ...Array<string>(Math.max(0, Math.min(50, Number(cell.getAttribute('colspan')) || 1) - 1)).fill(''),
    ]),
  );
  const width = Math.max(1, ...rows.map(({ length }) => length));
  const line = (cells: string[]): string =>
    `| ${Array.from({ length: width }, (_, i) => cells[i] ?? '').join(' | ')} |`;
  const [first = [], ...rest] = rows;
  const caption = table?.querySelector('caption')?.innerHTML ?? '';
  return `\n\n${[first, Array<string>(width).fill('-'), ...rest].map(line).join('\n')}\n\n${caption}\n\n`;
}
