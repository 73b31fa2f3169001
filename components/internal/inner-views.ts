// The tags inside an exercise, from the slots into which the compiler has sorted them.
import { nameWithMaths } from '../../src/compiler/tex/plain-text.ts';
import { h, type Part } from '../../src/kit/part.ts';
import { toMarkup, type MarkupMixer } from '../../src/kit/static.ts';
import type { AnyInnerTag, InnerView, ReadTag } from '../../src/practice/kind.ts';
import { hasVariedPlace, type Variants } from './variants.ts';

export interface Sources {
  slot(name: string): Promise<string>;
  mixer: MarkupMixer;
  variants: Variants;
}

/** Browsers leave MathML out of the name of a control, so a label with maths also has its words. */
function labelOf(html: string, { mixer, variants }: Sources): Part {
  const wordsIn = (filled: string): string =>
    toMarkup([h('span', {}, nameWithMaths(`${filled}<math></math>`))]);
  if (!hasVariedPlace(html) && !nameWithMaths(html)) return h('span', {}, mixer.part(html));
  const words = hasVariedPlace(html)
    ? variants.add((variant) => wordsIn(variants.fill(html, variant)))
    : wordsIn(html);
  return h(
    'span',
    {},
    h('span', { 'aria-hidden': 'true' }, mixer.part(html)),
    h('span', { class: 'visually-hidden' }, mixer.part(words)),
  );
}

/** `scripted` is the content of a tag that the lesson's JavaScript made, and which therefore has no slots. */
export async function innerView(
  tag: ReadTag,
  definition: AnyInnerTag,
  name: string,
  sources: Sources,
  scripted = '',
): Promise<InnerView> {
  const { slot, mixer } = sources;
  const optional = async (end: string): Promise<Part | undefined> => {
    const html = await slot(`${name}-${end}`);
    return html ? mixer.part(html) : undefined;
  };
  const html = (await slot(name)) || scripted;
  const view: InnerView = {
    content: mixer.part(html),
    get label() {
      return labelOf(html, sources);
    },
    prose: {},
    inner: {},
    hints: await optional('hints'),
    solution: await optional('solution'),
  };
  for (const prop of definition.prose ?? [])
    view.prose[prop] = (await optional(prop)) ?? h('span', {}, String(tag.props[prop] ?? ''));
  for (const inner of definition.inner ?? [])
    view.inner[inner.name] = await Promise.all(
      tag.inner[inner.name].map((deeper, i) =>
        innerView(deeper, inner, `${name}-${inner.name}-${i}`, sources),
      ),
    );
  return view;
}
