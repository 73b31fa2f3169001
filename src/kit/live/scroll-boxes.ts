/** A box that scrolls must be reachable by keyboard. One that fits must not be a stop on the way. */
export function watchScrollBoxes(): void {
  // An observer reports a box once it has been laid out, so none is laid out early for the sake of this.
  const observer = new ResizeObserver((entries) => {
    const boxes = entries.map(({ target }) => target as HTMLElement);
    const overflows = boxes.map(
      (box) => box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 8,
    );
    boxes.forEach((box, i) => (overflows[i] ? (box.tabIndex = 0) : box.removeAttribute('tabindex')));
  });
  const watch = (within: ParentNode): void => {
    for (const box of within.querySelectorAll('.scroll')) {
      observer.unobserve(box);
      observer.observe(box);
    }
  };
  void document.fonts.ready.then(() => watch(document));
  document.addEventListener('figure-settled', (event) => watch(event.target as Element));
}
