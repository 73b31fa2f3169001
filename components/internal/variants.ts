// The places of an exercise whose content varies, and the files from which a page fills them.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { base, variantsFolder } from 'virtual:splinebook/course';

const EMPTY_PLACE = /<(?:span|div) data-varied="(\d+)">(?=<\/)/g;

export const hasVariedPlace = (html: string): boolean => html.includes(' data-varied="');

export class Variants {
  /** For each variant, the markup of each place. */
  private readonly pieces: string[][];

  constructor(pieces: string[][]) {
    this.pieces = pieces;
  }

  /** The markup of one more place, which is still empty. */
  add(make: (variant: number) => string): string {
    this.pieces.forEach((pieces, variant) => pieces.push(make(variant)));
    return `<span data-varied="${this.pieces[0].length - 1}"></span>`;
  }

  /** Without a variant, the places stay empty. */
  fill(html: string, variant?: number): string {
    if (variant === undefined) return html;
    return html.replace(EMPTY_PLACE, (start, index: string) => start + this.pieces[variant][Number(index)]);
  }

  /** Writes a file for each variant. Returns the start of their addresses, and the need that a page declares for them. */
  publish(specOf: (variant: number) => unknown): { address: string; need: string } {
    const files = this.pieces.map((pieces, variant) => JSON.stringify({ spec: specOf(variant), pieces }));
    const hash = createHash('sha256').update(files.join()).digest('hex').slice(0, 12);
    mkdirSync(variantsFolder, { recursive: true });
    files.forEach((text, i) => writeFileSync(join(variantsFolder, `variant.${hash}.${i + 1}.json`), text));
    return { address: `${base}_astro/variant.${hash}.`, need: `variants/${hash}` };
  }
}
