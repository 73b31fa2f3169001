import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHTML } from 'linkedom';

export const filesOf = (site) =>
  readdirSync(site, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

export const pageOf = (site, route) =>
  parseHTML(readFileSync(join(site, route, 'index.html'), 'utf8')).document;

export const textsOf = (within, selector) =>
  [...within.querySelectorAll(selector)].map(({ textContent }) => textContent.trim());

/** The links and images of a site built at the root that lead to no file, or to no anchor in it. */
export function deadLinks(site) {
  return filesOf(site)
    .filter((file) => file.endsWith('.html'))
    .flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(/ (?:href|src)="(\/[^"#?]*|(?=#))(?:#([^"]*))?"/g)].flatMap(
        ([link, path, anchor]) => {
          const target =
            path === '' ? file : join(site, decodeURI(path), path.endsWith('/') ? 'index.html' : '');
          const isThere =
            existsSync(target) &&
            (!anchor || readFileSync(target, 'utf8').includes(`id="${decodeURI(anchor)}"`));
          return isThere ? [] : `${file}:${link}`;
        },
      ),
    );
}

/** A lesson's text, with ⟨inline⟩ and ⟦display⟧ maths, {blocks}, <links> and ‹placeholders›. */
export function sketchOf(page) {
  const read = (node) => {
    if (node.nodeType === 3) return node.textContent;
    if (node.nodeType !== 1 || node.matches('.lesson-head, script')) return '';
    if (node.matches('.katex-display, .katex')) {
      const [open, close] = node.matches('.katex') ? '⟨⟩' : '⟦⟧';
      return open + node.querySelector('annotation').textContent.trim() + close;
    }
    const inside = [...node.childNodes].map(read).join('');
    if (node.matches('.missing')) return `‹${inside.trim()}›`;
    if (node.matches('.block')) return ` {${inside.trim()}} `;
    if (node.matches('a')) return `<${inside}>`;
    return node.matches('p, li, h2, h3, pre, summary, td, th, br, .equation') ? ` ${inside} ` : inside;
  };
  return read(page.querySelector('.lesson')).replace(/\s+/g, ' ').trim();
}
