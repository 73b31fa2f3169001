import type { Start } from './controller.ts';

export const start: Start = (form) => {
  const options = [...form.querySelectorAll<HTMLInputElement>('.option input')];
  const isCorrect = (option: HTMLInputElement): boolean => option.hasAttribute('data-correct');
  return {
    check() {
      if (!options.some(({ checked }) => checked))
        return { state: 'open', message: 'Choose an answer first.' };
      if (options.every((option) => option.checked === isCorrect(option))) return { state: 'right' };
      const hasWrongPick = options.some((option) => option.checked && !isCorrect(option));
      return {
        state: 'wrong',
        message: hasWrongPick
          ? 'Read the reason under your choice.'
          : 'What you chose is true, but there is more.',
      };
    },
  };
};
