/** Runs in the page. Presses a handle or slider, and shakes it until a sketch shows or `seconds` have passed. */
export async function shake(control, seconds = 10) {
  if (typeof control === 'string') control = document.querySelector(control);
  const { x, y, width, height } = control.getBoundingClientRect();
  const send = (type, by = 0) =>
    control.dispatchEvent(
      new PointerEvent(type, {
        clientX: x + width / 2 + by,
        clientY: y + height / 2 - by,
        pointerId: 1,
        bubbles: true,
      }),
    );
  const move = (by) => {
    if (control.type !== 'range') return send('pointermove', by);
    control.value = +control.min + (control.max - control.min) * (0.5 + by / 100);
    control.dispatchEvent(new Event('input', { bubbles: true }));
  };
  // A pointer that is not real cannot be captured.
  control.setPointerCapture = () => {};
  send('pointerdown');
  const isSketched = () => !control.closest('spline-figure').querySelector('.plot-area:not([data-sketched])');
  for (const end = Date.now() + 1000 * seconds; !isSketched() && Date.now() < end; ) {
    for (const by of [-30, 30, -30, 10]) move(by);
    await new Promise((done) => setTimeout(done, 50));
  }
  move(30);
  return isSketched();
}

export const letGo = () => void document.dispatchEvent(new PointerEvent('pointerup', { pointerId: 1 }));
