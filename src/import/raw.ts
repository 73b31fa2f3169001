// The TeX commands and HTML tags that Pandoc passes on unread.
import type { RootContent } from 'mdast';
import { CITATION } from '../compiler/page/citations.ts';
import { element, text, type Tex } from '../compiler/tree/nodes.ts';
import { elementOf } from './html.ts';
import { imageOf } from './media.ts';
import type { Notes } from './notes.ts';

/** These only arrange a printed page. */
const LAYOUT = new RegExp(
  `^\\\\(${[
    '(no)?indent|centering|[rR]agged([rR]ight|[lL]eft|bottom)|[be]group|glsadd|arraybackslash|[hv](space|fill|skip|phantom|rule)|phantom(section)?|(small|med|big)(skip|break)',
    '(new|clear|cleardouble)page|(no)?(page|line)break|(good|allow|no)break|allowdisplaybreaks|enlargethispage|sloppy|protect|relax|xspace',
    'maketitle|titlepage|tableofcontents|listof\\w+|appendix|(front|main|back)matter|addcontentsline|mark(both|right)|(this)?pagestyle|pagenumbering',
    '(set|addto|step|refstep|new)(counter|length)|numberwithin|(re)?new(command|environment|theorem)|providecommand|g?def|let|DeclareMathOperator|theoremstyle',
    'index|glossary|nomenclature|printindex|qed(here)?|pause|bibliography(style)?|printbibliography|addbibresource|usepackage|documentclass|graphicspath',
    'tiny|scriptsize|footnotesize|small|normalsize|[lL]arge|LARGE|[hH]uge|(rm|sf|tt)(family)?|(bf|md)series|(it|sc|up)shape|normalfont|color|selectfont|fontsize',
    'title|author|date|makeat(letter|other)|FloatBarrier|hline|(top|mid|bottom)rule|cline|leavevmode|null|strut|par|begingroup|endgroup|ignorespaces|unskip|item[a-z]+|/|-',
  ].join('|')})(?![A-Za-z])`,
);
const SPACE = /^\\(q?quad|[,;: ]|enspace|newline|hfill|hspace)/;

export const tex = (kind: Tex['kind'], source: string): Tex => ({ type: 'tex', kind, source, lines: [] });

export const codeOf = (value: string, isBlock: boolean): RootContent[] =>
  value === ''
    ? []
    : [
        isBlock
          ? { type: 'code', lang: 'text', value }
          : { type: 'inlineCode', value: value.replace(/\s+/g, ' ') },
      ];

function fromTex(typed: string, isBlock: boolean, notes: Notes): RootContent[] {
  const source = typed.trim();
  const [, name, argument] = /^\\([A-Za-z]+)\*?\s*\{([^{}]*)\}$/.exec(source) ?? [];
  if (name === 'label' || CITATION.test(source)) return [tex('command', source.replace(/\s+/g, ' '))];
  if (/^(eq|auto|name|[cCvV]|page)?ref$/.test(name)) {
    const command = /^[cCvV]ref|^page/.test(name) ? 'autoref' : name;
    return argument
      .split(/\s*,\s*/)
      .flatMap((label, i) => [text(i > 0 ? ', ' : ''), tex('command', `\\${command}{${label.trim()}}`)]);
  }
  if (/^([mfh]box|text[a-z]*|ensuremath)$/.test(name) && !/[\\$]/.test(argument)) return [text(argument)];
  if (SPACE.test(source)) return [text(' ')];
  if (LAYOUT.test(source) && !source.startsWith('\\begin')) return [];
  const command = /^\\begin\{[^{}]*\}|^\\[A-Za-z]+/.exec(source)?.[0] ?? 'This TeX';
  return [notes.missing(`${command} has no counterpart here.`, codeOf(source, isBlock), source, command)];
}

/** A tag that is not an image or a break only styles what it holds, which stays. */
function fromHtml(html: string, notes: Notes): RootContent[] {
  if (html.startsWith('<!--')) return [];
  const tag = html.startsWith('</') ? null : elementOf(html);
  if (tag?.localName === 'br') return [element('br', {})];
  if (tag?.localName === 'img')
    return [imageOf(tag.getAttribute('src') ?? '', tag.getAttribute('alt') ?? '', notes)];
  if (tag && (tag.id || (tag.localName === 'a' && tag.getAttribute('name'))))
    return [tex('command', `\\label{${tag.id || tag.getAttribute('name')}}`)];
  if (
    /^<\/?(a|abbr|article|aside|b|big|blockquote|center|cite|code|d[dlt]|del|details|div|em|fig(ure|caption)|font|footer|header|hr|i|kbd|label|li|mark|nav|[ou]l|p|pre|s|section|small|span|strong|su[bp]|summary|t[dhrt]|u)\b[^>]*>$/i.test(
      html.trim(),
    )
  )
    return [];
  // Such as <name> in a sentence.
  return tag && tag.attributes.length > 0 && html.includes('=')
    ? [notes.missing('HTML that is not brought in.', codeOf(html, false), html)]
    : [text(html)];
}

export const fromRaw = ([format, source]: [string, string], isBlock: boolean, notes: Notes): RootContent[] =>
  /tex/.test(format)
    ? fromTex(source, isBlock, notes)
    : format === 'html'
      ? fromHtml(source, notes)
      : [notes.missing(`Text for the format ${format}.`, codeOf(source, isBlock), source)];
