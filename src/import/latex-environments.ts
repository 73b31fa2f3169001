// Marks out the environments that Pandoc would drop, flatten or number in its own way.
import { blockNamed, type Block } from '../compiler/dialects/kinds.ts';
import { marker, type Notes } from './notes.ts';
import { group } from './tex-definitions.ts';

const PICTURE =
  /(\\\[\s*)?(\\begin\{(tikzpicture|tikzcd|circuitikz|pspicture|picture|pgfpicture|asy|forest|xy|algorithmic)\}[^]*?\\end\{\3\})([\s.,]*\\\])?/g;
const MATHS = /matrix|cases|array|align|gather|equation|multline|split|^(display)?math$|^CD$/;
const FOR_PANDOC =
  /^(itemize|enumerate|quote|quotation|verse|tabular|longtable|tabularx|minipage|center|document)\*?$/;
const LAYOUT_ARGUMENTS: Record<string, number | undefined> = {
  wrapfigure: 2,
  subfigure: 1,
  multicols: 1,
  column: 1,
  spacing: 1,
  adjustbox: 1,
  adjustwidth: 2,
};
const OPTION = `\\[((?:[^\\]{}]|${group(3)})*)\\]`;

/** The blocks that \newtheorem and \declaretheorem name, by environment. */
export function theoremsIn(tex: string): Map<string, Block> {
  const declared =
    /\\(?:newtheorem|newtcbtheorem|newmdtheoremenv)\*?\s*(?:\[[^\]]*\])?\{([\w*]+)\}\s*(?:\[[^\]]*\])?\s*\{([^{}]*)\}|\\declaretheorem(?:\[[^\]]*\])?\{(\w+)\}/g;
  return new Map(
    [...tex.matchAll(declared)].map(([, name, shown = '', plain]) => {
      const kind = (plain ?? shown).replace(/[^\p{L} ]/gu, '').trim();
      return [
        name ?? plain,
        blockNamed(kind) ?? {
          tag: 'Theorem',
          kind: kind.replace(/^./, (first: string) => first.toUpperCase()) || 'Theorem',
        },
      ];
    }),
  );
}

export const hidePictures = (tex: string, notes: Notes): string =>
  tex.replace(PICTURE, (_, open = '', source: string, name: string, close = '') => {
    const gap = notes.gap(
      name === 'algorithmic'
        ? 'Pseudocode, which needs LaTeX.'
        : `A ${/tikz/.test(name) ? 'TikZ ' : ''}picture, which needs LaTeX. Save it as an SVG image.`,
      source,
    );
    return open && close ? gap : open + gap + close;
  });

/** `isDefined` says whether the notes' own \newenvironment takes care of a name. */
export function markEnvironments(
  tex: string,
  theorems: Map<string, Block>,
  isDefined: (name: string) => boolean,
  notes: Notes,
): string {
  const blockOf = (name: string): Block | undefined =>
    theorems.get(name) ??
    (name === 'algorithm'
      ? { tag: 'Figure', kind: 'Algorithm' }
      : blockNamed(name === 'quote' ? '' : name)) ??
    (MATHS.test(name) || FOR_PANDOC.test(name) || isDefined(name) ? undefined : {});
  const opening = new RegExp(
    `\\\\begin\\{([\\w*]+)\\}(?:<[^>\\n]*>)?(?:[ \\t]*\\n?[ \\t]*${OPTION})?((?:${group(3)})*)`,
    'g',
  );
  return (
    tex
      .replace(
        /\\(begin|end)\{(description|compactitem|itemize\*|compactenum|enumerate\*|parts|questions)\}/g,
        (_, end, name) => `\\${end}{${/desc|item/.test(name) ? 'itemize' : 'enumerate'}}`,
      )
      .replace(/(\\begin\{itemize\})\s*\[[^\]]*\]/g, '$1')
      .replace(new RegExp(`\\\\item(?:<[^>\\n]*>)?\\s*${OPTION}`, 'g'), '\\item \\textbf{$1} ')
      .replace(/\\frametitle\b/g, '\\subsection')
      .replace(
        new RegExp(`\\\\caption(?:of\\{\\w+\\})?\\*?(?:${OPTION})?\\s*(${group()})`, 'g'),
        (_, _short, words: string) => `\n\n${marker('CAPTION')} ${words}\n\n`,
      )
      .replace(opening, (all, name: string, option = '', groups: string) => {
        const block = blockOf(name);
        if (!block) return all;
        if (name === 'frame') return `\n\n${groups && `\\subsection${groups}`}\n\n${notes.open({})}\n\n`;
        const rest = groups.replace(new RegExp(`^(?:${group(3)}){0,${LAYOUT_ARGUMENTS[name] ?? 0}}`), '');
        const isTitled = block.tag && block.tag !== 'Figure';
        return `\n\n${notes.open(block)} ${isTitled ? option : ''}\n\n${rest}`;
      })
      .replace(/\\end\{([\w*]+)\}/g, (all, name: string) =>
        blockOf(name) ? `\n\n${marker('CLOSE')}\n\n` : all,
      )
      // Older versions of Pandoc keep an equation's environment only between brackets.
      .replace(
        /(?<!(?:\\\[|\$\$)\s*)\\begin\{((?:equation|align|alignat|flalign|gather|multline|eqnarray)\*?)\}(?:(?!\\begin\{\1\}|\\(?:re)?new)[^])*?\\end\{\1\}/g,
        '\\[$&\\]',
      )
  );
}
