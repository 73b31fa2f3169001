// Each variant of a question is a file of its own, which the build wrote.
import type { QuestionSpec } from './spec.ts';

export interface VariantFile {
  /** With the key of this variant alone. */
  spec: QuestionSpec;
  /** The markup of each place that varies. */
  pieces: string[];
}

const loaded = new Map<string, Promise<VariantFile | undefined>>();

/** Nothing, if it cannot be had. It is then asked for again the next time. */
export function loadVariant(form: HTMLElement, variant: number): Promise<VariantFile | undefined> {
  const address = `${form.dataset.variants}${variant + 1}.json`;
  const file =
    loaded.get(address) ??
    fetch(address)
      .then((response) => (response.ok ? response.json() : Promise.reject()))
      .catch(() => void loaded.delete(address));
  loaded.set(address, file);
  return file;
}

export function showPieces(form: HTMLElement, { pieces }: VariantFile): void {
  for (const place of form.querySelectorAll<HTMLElement>('[data-varied]'))
    place.innerHTML = pieces[Number(place.dataset.varied)];
}
