/**
 * A fraction changes its width from one frame to the next, which would shake all the numbers beside it. Until `done`,
 * each readout and each column of a table can grow, and cannot shrink.
 */
export function steadyNumbers(root: Element, done: AbortSignal): void {
  const boxes = root.querySelectorAll<HTMLElement>('.readout, tbody tr:first-child td');
  const observer = new ResizeObserver((entries) => {
    for (const { target, borderBoxSize } of entries)
      (target as HTMLElement).style.minWidth = `${borderBoxSize[0].inlineSize}px`;
  });
  for (const box of boxes) observer.observe(box);
  done.addEventListener('abort', () => {
    observer.disconnect();
    for (const box of boxes) box.style.minWidth = '';
  });
}
