import { readingOf } from '../../answers/reading.ts';
import { randomSeed } from '../../drills/problem.ts';
import { BAD_SEED, seedOf } from '../../drills/seed.ts';
import { enableCells } from '../../live/cells.ts';
import { fieldOf, fieldsOf, type Start } from '../../live/controller.ts';
import { enableNewNumbers, notingOutcomes } from '../../live/new-numbers.ts';
import type { FormFields } from '../../progress/record.ts';
import { NOT_JUDGED } from '../../verdict.ts';
import { pickedIn } from '../choice/judge.ts';
import { showPart } from './feedback.ts';
import { judge, textIn, type PartVerdict } from './judge.ts';
import { isTyped, variantAt, variantOf, type PartSpec, type QuestionSpec } from './spec.ts';
import { loadVariant, showPieces } from './variant-files.ts';

const NOT_LOADED = 'The numbers could not be loaded. Check your connection, and try again.';

const answerTo = (part: PartSpec, fields: FormFields): string =>
  isTyped(part) ? textIn(part, fields) : pickedIn(part, fields).join();

export const start: Start<QuestionSpec> = (form, built) => {
  const showCells = enableCells(form);
  const parts = [...form.querySelectorAll<HTMLElement>('.part')];
  const notice = form.querySelector('.variant-notice') as HTMLElement;
  const student = (): string => form.dataset.student ?? '';
  const isHomework = built.homeworkId !== undefined;
  const isSealed = !('score' in form.dataset);
  /** Homework has no numbers until the student has given an ID. */
  const wanted = (): number | undefined =>
    isHomework && built.count && student() === '' ? undefined : variantOf(built, fieldsOf(form), student());
  let spec = built;
  let shown = 'waiting' in form.dataset ? undefined : variantAt(built, built.seed);
  let checked: { student: string; variant?: number; fields: FormFields; verdicts: PartVerdict[] } | undefined;

  /** Other numbers are hidden while it waits, so that nobody answers them. */
  function wait(isWaiting: boolean, message = ''): void {
    form.toggleAttribute('data-waiting', isWaiting);
    if (notice.textContent !== message) notice.textContent = message;
  }

  /** Shows the variant that the seed or the student asks for. */
  async function showVariant(): Promise<void> {
    const variant = wanted();
    if (variant === undefined) return wait(true, isHomework ? '' : String(BAD_SEED.message));
    wait(variant !== shown);
    if (variant === shown) return;
    const file = await loadVariant(form, variant);
    if (wanted() !== variant) return;
    if (!file) return wait(true, NOT_LOADED);
    if (shown !== variant) showPieces(form, file);
    [spec, shown] = [file.spec, variant];
    wait(false);
  }

  /** A part keeps its verdict until its own answer changes, or one that it uses. */
  function showParts(): void {
    const fields = fieldsOf(form);
    const last = checked?.student === student() && checked.variant === wanted() ? checked : undefined;
    const isSame = (i: number): boolean =>
      answerTo(spec.parts[i], fields) === answerTo(spec.parts[i], last?.fields ?? {});
    spec.parts.forEach((part, i) => {
      const verdict = last?.verdicts[i];
      const stands = verdict && !verdict.isBlank && [i, ...verdict.uses].every(isSame);
      // A sealed page has no check to explain unreadable text, so it does that at once.
      showPart(
        parts[i],
        isTyped(part) && readingOf(textIn(part, fields), part.wanted, isSealed),
        stands ? verdict : undefined,
      );
    });
  }

  if (fieldOf(form, 'seed'))
    enableNewNumbers(form, async () => {
      let seed = randomSeed();
      while (variantAt(built, seed) === shown) seed = randomSeed();
      // The answers are cleared only once the new numbers are here.
      const file = await loadVariant(form, variantAt(built, seed));
      notice.textContent = file ? '' : NOT_LOADED;
      return file && seed;
    });
  addEventListener('online', () => 'waiting' in form.dataset && showVariant());

  return {
    async refresh() {
      showCells();
      showParts();
      await showVariant();
    },
    async check() {
      await showVariant();
      if ('waiting' in form.dataset) return NOT_JUDGED;
      const fields = fieldsOf(form);
      const judgement = judge(spec, fields, { student: student() });
      checked = { student: student(), variant: shown, fields, verdicts: judgement.parts ?? [] };
      showParts();
      return judgement;
    },
    judged:
      isHomework || !built.count
        ? undefined
        : notingOutcomes(`question:${form.dataset.exercise}`, () => seedOf(built, fieldsOf(form), '')),
  };
};
