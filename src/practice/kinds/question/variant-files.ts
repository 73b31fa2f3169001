// Each variant of a question is a file of its own, which the build wrote.
import { fetchOnce } from './fetch-once.ts';
import type { QuestionSpec } from './spec.ts';

export interface VariantFile {
  /** With the key of this variant alone. */
  spec: QuestionSpec;
  /** The markup of each place that varies. */
  pieces: string[];
}

const loadFile = fetchOnce<VariantFile>(JSON.parse);

/** Nothing, if it cannot be had. */
export const loadVariant = (form: HTMLElement, variant: number): Promise<VariantFile | undefined> =>
  loadFile(`${form.dataset.variants}${variant + 1}.json`);

export function showPieces(form: HTMLElement, { pieces }: VariantFile): void {
  for (const place of form.querySelectorAll<HTMLElement>('[data-varied]'))
    place.innerHTML = pieces[Number(place.dataset.varied)];
}
