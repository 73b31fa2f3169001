import figures from 'virtual:splinebook/figures';
import { expect, test } from 'vitest';
import { htmlOf, liveFigure, ROUTES, useSite } from '../browser/support/site.ts';

const site = useSite();
site.hasWebGl = false;

/** Runs in the page: drags, slides and presses everything in a figure, and reports what looks broken. */
function pushToExtremes(root) {
  const faults = new Set();
  let moves = 0;
  const check = () => {
    moves++;
    const broken = /.{0,40}(NaN|Infinity|(?<!(is|are) )undefined).{0,20}/.exec(
      root.querySelector('.figure-frame').innerHTML,
    );
    if (broken) faults.add(broken[0]);
    faults.add(root.querySelector('.figure-notice').textContent);
  };
  const centre = (element) => {
    const box = element.getBoundingClientRect();
    return { clientX: box.x + box.width / 2, clientY: box.y + box.height / 2 };
  };
  const drag = (handle, to) => {
    if (!handle.isConnected) return;
    handle.focus({ preventScroll: true });
    const send = (type, at) =>
      handle.dispatchEvent(new PointerEvent(type, { ...at, pointerId: 1, bubbles: true }));
    send('pointerdown', centre(handle));
    send('pointermove', to);
    document.dispatchEvent(new PointerEvent('pointerup', { pointerId: 1 }));
    check();
  };
  const all = (selector) => [...root.querySelectorAll(`.figure-body :is(${selector})`)];
  const dragAll = () =>
    all('[data-handle]').forEach((handle, i, handles) => {
      // Handles take the two diagonals by turns.
      for (const far of [-1e4, 1e4]) drag(handle, { clientX: far, clientY: i % 2 ? -far : far });
      for (const step of [1, -1]) drag(handle, centre(handles.at((i + step) % handles.length)));
    });
  const setAll = () => {
    for (const control of all('[type=range], select')) {
      for (const value of control.options
        ? [...control.options].map((option) => option.value)
        : [control.min, control.max]) {
        control.value = value;
        control.dispatchEvent(new Event(control.options ? 'change' : 'input', { bubbles: true }));
        check();
      }
    }
  };
  setAll();
  dragAll();
  for (let i = 0; i < all('button, [type=checkbox]').length; i++) {
    const control = all('button, [type=checkbox]')[i];
    const switchesMode =
      control.matches('[aria-pressed=false]') && !control.closest('[aria-label="Matrix layout"]');
    control.click();
    check();
    if (switchesMode) [setAll, dragAll].forEach((push) => push());
  }
  return { moves, faults: [...faults].filter(Boolean) };
}

test.each(figures.names)('%s survives every handle and control at its extremes', async (name) => {
  const pages = ROUTES.filter((route) => htmlOf(route).includes(`data-figure="${name}"`));
  const page = await site.open(pages.find((route) => route.startsWith('embed/')) ?? pages[0]);
  const { moves, faults } = await (await liveFigure(page, name)).evaluate(pushToExtremes);
  expect(moves).toBeGreaterThan(1);
  expect(faults).toEqual([]);
});
