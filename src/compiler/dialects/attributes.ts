export interface Attributes {
  id?: string;
  classes: string[];
  values: Record<string, string | undefined>;
}

/** Pandoc's `{#id .class key="value"}`, or the head of a code chunk: `{r name, key=value}`. Bare words count as classes. */
export function readAttributes(typed: string): Attributes {
  const read: Attributes = { classes: [], values: {} };
  const items = /([\w.-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|([^\s,}]+))|([#.]?)([^\s,{}=]+)/g;
  for (const [, key, double, single, bare, sign, word] of typed.matchAll(items)) {
    if (key) read.values[key] = double?.replace(/\\([\\"])/g, '$1') ?? single ?? bare;
    else if (sign === '#') read.id = word;
    else read.classes.push(word);
  }
  return read;
}
