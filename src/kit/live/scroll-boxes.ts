/** A box that scrolls must be reachable by keyboard. One that fits must not be a stop on the way. */
export function watchScrollBoxes(): void {
  const update = (within: ParentNode): void => {
    const boxes = [...within.querySelectorAll<HTMLElement>('.scroll')];
    const overflows = boxes.map(
      (box) => box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 8,
    );
    boxes.forEach((box, i) => (overflows[i] ? (box.tabIndex = 0) : box.removeAttribute('tabindex')));
  };
  new ResizeObserver(() => update(document)).observe(document.body);
  void document.fonts.ready.then(() => update(document));
  document.addEventListener('figure-settled', (event) => update(event.target as Element));
}
