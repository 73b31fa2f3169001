import { expect } from 'vitest';

/** Runs in the page: turns through every slide, and lists what is cut off or was never shown. */
async function turnThroughSlides() {
  const lesson = document.querySelector('.lesson');
  const unseen = new Set(
    lesson.querySelectorAll(
      'h2, .step, [data-figure], .exercise, .predict, :is(.lesson, .deeper) > :is(p, .equation)',
    ),
  );
  const faults = [];
  const counter = () => document.querySelector('.slide-bar [role=status]').textContent;
  for (let last; last !== counter(); dispatchEvent(new KeyboardEvent('keydown', { key: 'PageDown' }))) {
    last = counter();
    const { top, bottom, left, right } = lesson.getBoundingClientRect();
    if (
      top < 0 ||
      left < 0 ||
      right > innerWidth ||
      bottom > document.querySelector('.slide-bar').getBoundingClientRect().top
    )
      faults.push(`${last} is cut off`);
    if ([...lesson.querySelectorAll('.scroll, pre')].some((box) => box.scrollWidth > box.clientWidth + 1))
      faults.push(`${last} scrolls`);
    if (Number(getComputedStyle(lesson).scale) < 0.6)
      faults.push(`${last} is shrunk to ${getComputedStyle(lesson).scale}`);
    for (const block of unseen) if (block.checkVisibility()) unseen.delete(block);
  }
  return [
    ...faults,
    ...[...unseen]
      .filter((block) => block.textContent.trim())
      .map((block) => `Never shown: ${block.textContent.slice(0, 40)}`),
  ];
}

/** Runs in the page: lists the slides of a talk that have no title, small text, prose, or too much. */
function turnThroughTalk() {
  const [lesson, faults] = [document.querySelector('.lesson'), []];
  const counter = () => document.querySelector('.slide-bar [role=status]').textContent;
  const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
  for (let last; last !== counter(); dispatchEvent(new KeyboardEvent('keydown', { key: 'PageDown' }))) {
    last = counter();
    const words = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT);
    while (words.nextNode()) {
      const { data, parentElement: holder } = words.currentNode;
      if (!/[^\s\u200b]/.test(data) || !isShown(holder) || holder.closest('.katex-mathml, .visually-hidden'))
        continue;
      const size = parseFloat(getComputedStyle(holder).fontSize) * Number(getComputedStyle(lesson).scale);
      if (size > 0 && size < 19.99) faults.push(`${last} has "${data}" at ${size} px`);
    }
    const titles = document.querySelectorAll('h1, .lesson h2, .lesson h3, .slide-title:not(:empty)');
    if (![...titles].some(isShown)) faults.push(`${last} has no title`);
    if ([...lesson.querySelectorAll(':scope > p:not(:has(.equation))')].some(isShown))
      faults.push(`${last} has prose`);
    if (lesson.scrollHeight > lesson.clientHeight + 1) faults.push(`${last} scrolls`);
  }
  return faults;
}

export async function expectFitForAHall(page) {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.getByRole('button', { name: 'Present' }).click();
  await page.waitForURL('**/#slide-1');
  expect.soft(await page.evaluate(turnThroughTalk), 'the talk').toEqual([]);
  await page.keyboard.press('Home');
  await page.getByRole('button', { name: 'All text' }).click();
  await page.waitForURL('**/#full-slide-1');
  expect.soft(await page.evaluate(turnThroughSlides), 'the full deck').toEqual([]);
  await page.keyboard.press('Escape');
}
