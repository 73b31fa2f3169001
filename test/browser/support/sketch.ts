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
  for (const end = Date.now() + 1000 * seconds; !isSketched() && Date.now() < end;) {
    for (const by of [-30, 30, -30, 10]) move(by);
    await new Promise((done) => setTimeout(done, 50));
  }
  move(30);
  return isSketched();
}

export const letGo = () => void document.dispatchEvent(new PointerEvent('pointerup', { pointerId: 1 }));

/** Runs in the page: the share of pixels, in either picture, that are unlike all within a pixel of them in the other. */
export async function unlikeShare(shots) {
  const [first, second] = await Promise.all(
    shots.map(async (shot) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${shot}`)).blob());
      const ink = new OffscreenCanvas(image.width, image.height).getContext('2d');
      ink.drawImage(image, 0, 0);
      return ink.getImageData(0, 0, image.width, image.height);
    }),
  );
  const { width, height } = first;
  const near = [-width, 0, width].flatMap((row) => [row - 1, row, row + 1]);
  const isOutside = (a, b, at) =>
    [0, 1, 2].some((channel) => {
      const own = a.data[4 * at + channel];
      if (Math.abs(own - b.data[4 * at + channel]) < 24) return false;
      const others = near.map((step) => b.data[4 * (at + step) + channel]);
      return own < Math.min(...others) - 24 || own > Math.max(...others) + 24;
    });
  let count = 0;
  for (let at = width + 1; at < width * (height - 1) - 1; at++)
    if (isOutside(first, second, at) || isOutside(second, first, at)) count++;
  return count / (width * height);
}
