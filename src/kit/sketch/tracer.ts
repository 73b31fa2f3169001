import type { Part } from '../part.ts';
import { lookOf } from './looks.ts';
import type { Look } from './marks.ts';

interface Trace {
  part: Part;
  look: number;
  mark: string;
  inside: Trace[];
}

const looksAlike = ({ tag, attributes }: Part, other: Part): boolean =>
  tag === other.tag &&
  attributes.class === other.attributes.class &&
  attributes['data-link'] === other.attributes['data-link'];

/** Writes the frames of one picture as marks. They are JSON, which is much quicker to send than objects. */
export class Tracer {
  private readonly looks: Look[];
  /** The index of each look, by all that the styles can tell elements apart by. */
  private readonly known = new Map<string, number>();
  private last?: Trace;

  /** New looks are added to `looks`. */
  constructor(looks: Look[]) {
    this.looks = looks;
  }

  /** Nothing, if the picture holds a new kind of element, and there is no `element` to read its look from. */
  trace(picture: Part, element?: Element): string | undefined {
    return (this.last = this.follow(picture, -1, this.last, element))?.mark;
  }

  private lookFor(
    { tag, attributes, isCostly }: Part,
    parent: number,
    element?: Element,
  ): number | undefined {
    const kind = `${parent} ${tag} ${attributes.class} ${attributes['data-link']}`;
    if (element && !this.known.has(kind))
      this.known.set(kind, this.looks.push(lookOf((isCostly && element.firstElementChild) || element)) - 1);
    return this.known.get(kind);
  }

  private follow(part: Part, parent: number, last?: Trace, element?: Element): Trace | undefined {
    if (part === last?.part) return last;
    const like = last && looksAlike(part, last.part) ? last : undefined;
    const look = like?.look ?? this.lookFor(part, parent, element);
    if (look === undefined) return undefined;
    const children = part.isCostly ? [] : part.children;
    const inside: Trace[] = [];
    let list = '';
    for (let i = 0; typeof children !== 'string' && i < children.length; i++) {
      const child = this.follow(children[i], look, like?.inside[i], element?.children[i]);
      if (!child) return undefined;
      list += inside.push(child) > 1 ? `,${child.mark}` : child.mark;
    }
    const content = typeof children === 'string' ? JSON.stringify(children) : `[${list}]`;
    const mark = `["${part.isCostly ? 'facets' : part.tag}",${look},${JSON.stringify(part.attributes)},${content}]`;
    return { part, look, mark, inside };
  }
}
