// What a site's own tool would work out: code chunks, template tags and embedded HTML.
import { parse } from 'yaml';
import { readAttributes } from '../compiler/dialects/attributes.ts';
import { FRONT_MATTER } from '../compiler/dialects/index.ts';
import { tableInMarkdown } from './html.ts';
import { marker, type Notes } from './notes.ts';
import { readText } from './project.ts';

const CODE = /^([ \t>]*)(`{3,}|~{3,})(?!\{)[^\n`]*\n[^]*?\n[ \t>]*\2[ \t]*$|`[^`\n]+`/.source;

/** Replaces what `pattern` finds, outside code. `replace` gets the pattern's own groups. */
export const outsideCode = (
  text: string,
  pattern: RegExp,
  replace: (all: string, ...groups: string[]) => string,
): string =>
  text.replace(new RegExp(`${CODE}|(${pattern.source})`, 'gmi'), (all, _lead, _mark, found, ...groups) =>
    found ? replace(all, ...groups) : all,
  );

/** Quarto's {{< meta a.b >}} and {{< var a.b >}}, from the page's front matter or the project's settings. */
function variable(key: string, { path, project, sources }: Notes): string | undefined {
  const settings = project.files(/[\\/]_(quarto|variables|metadata)\.ya?ml$/).map(readText);
  for (const yaml of [FRONT_MATTER.exec(sources.get(path) ?? '')?.[1] ?? '', ...settings]) {
    const value: unknown = key
      .split('.')
      .reduce((found, name) => found?.[name], parse(yaml, { logLevel: 'silent' }));
    if (['string', 'number'].includes(typeof value)) return String(value);
  }
  return undefined;
}

/** Jekyll's sites make figures and side notes with includes, which name an image or a `note`. */
function included(typed: string, notes: Notes): string | undefined {
  const { values } = readAttributes(typed);
  const image = Object.values(values).find((value) => /\.(png|jpe?g|gif|svg|webp)$/i.test(value ?? ''));
  if (!image) return values.note && `^[${values.note}]`;
  const caption = values.caption ?? values.description ?? values.title ?? '';
  return [
    '',
    notes.open({ tag: 'Figure' }),
    `![${values.alt ?? ''}](<${image}>)`,
    caption,
    marker('CLOSE'),
    '',
  ].join('\n\n');
}

/** A chunk's code is shown as its document would show it. Its output would need it to run. */
function chunk(language: string, typed: string, notes: Notes): string {
  const [head, ...lines] = typed.split('\n').slice(0, -1);
  const { classes, values } = readAttributes(head.replace(/^`+/, ''));
  for (const line of lines) {
    const [, key, value] = /^(?:#|\/\/|%%)\| *([\w.-]+): *["']?(.*?)["']? *$/.exec(line) ?? [];
    if (key) values[key.replace('-', '.')] = value;
  }
  const code = lines
    .filter((line) => !/^(#|\/\/|%%)\|/.test(line))
    .join('\n')
    .trim();
  const isOff = (key: string): boolean => /^(false|F)$/i.test(values[key] ?? '');
  const locator = `${head}\n${lines[0] ?? ''}`;
  if (isOff('include')) return (notes.lose('Code that the notes hide was left out.', locator), '');
  const listing =
    isOff('echo') || /^(tikz|dot|mermaid)$/.test(language)
      ? ''
      : `\`\`\`\`${language}\n${code}\n\`\`\`\`\n\n`;
  if (isOff('eval')) return listing;
  const image = /^(?:knitr::)?include_graphics\(["']([^"']+)["']\)$/.exec(code)?.[1];
  const [caption, label] = [values['fig.cap'] ?? values['tbl.cap'], values.label ?? classes[1]];
  const output = image
    ? `![](<${image}>)`
    : notes.gap('The output of this code, which is not run.', listing ? '' : code, locator);
  if (!caption && !/^(fig|tbl)-/.test(label ?? '')) return `${listing}${output}\n`;
  const open = notes.open({
    tag: 'Figure',
    id: label,
    kind: label?.startsWith('tbl-') ? 'Table' : undefined,
  });
  return `${listing}${open}\n\n${output}\n\n${caption ?? ''}\n\n${marker('CLOSE')}\n`;
}

export function withoutTemplates(text: string, notes: Notes): string {
  const chunks = text.replace(
    /^([ \t]*)(`{3,}) *\{(r|python|julia|ojs|bash|sh|sql|tikz|dot|mermaid|stan|Rcpp)\b[^\n]*\}[ \t]*\n[^]*?^[ \t]*\2[ \t]*$/gim,
    (all, indent: string, _mark, language: string) =>
      `\n${chunk(language.toLowerCase(), all.replaceAll(`\n${indent}`, '\n').trimStart(), notes)}`.replaceAll(
        '\n',
        `\n${indent}`,
      ),
  );
  for (const [inline] of chunks.matchAll(/`(?:r|\{r\}|\{python\}) [^`\n]+`/g))
    notes.lose('Code in a sentence is shown, and not run.', inline);
  const liquid = outsideCode(
    chunks,
    /\{%-? *(\w+)([^]*?)-?%\}|\{\{< *(\/?\w+)[^]*?>\}\}|\{\{ *site\.(?:base)?url *\}\}/,
    (all, tag, rest = '', shortcode) => {
      if (/^((end)?raw|pagebreak)?$/.test(tag ?? shortcode ?? '')) return '';
      if (/^(end)?highlight$/.test(tag)) return `\`\`\`${rest.trim().split(' ')[0]}`;
      const key = /^\{\{< *(?:meta|var) +([\w.-]+)/.exec(all)?.[1];
      const known = key ? variable(key, notes) : tag === 'include' ? included(rest, notes) : undefined;
      return known ?? notes.gap('A template tag, which needs the tool that the notes were written for.', all);
    },
  );
  return outsideCode(
    liquid,
    /<(?<tag>script|style|iframe|video|audio|svg|object|form)\b[^]*?<\/\k<tag>>|<table\b[^]*?<\/table>|<h([1-6])\b[^>]*>([^]*?)<\/h\d>/,
    (all, name, level, words) => {
      if (level) return `\n\n${'#'.repeat(Number(level))} ${words.replace(/\s+/g, ' ')}\n\n`;
      if (name?.toLowerCase() === 'style') return '';
      const address = name && /src=["'](https:[^"'\s<>]+)/.exec(all)?.[1];
      if (address && name !== 'script')
        return `${notes.gap(`An embedded <${name}>, which is linked in its place:`, '', all)} <${address}>`;
      return name
        ? notes.gap(`An HTML <${name}> element, which is not brought in.`, all)
        : tableInMarkdown(all);
    },
  );
}
