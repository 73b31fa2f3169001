/** Pointing at anything with a `data-link`, or focusing it, lights all else that has the same one. */
export function enableHighlights(): void {
  let lit: Element[] = [];
  let current: string | undefined;

  function light(target: EventTarget | null): void {
    const link =
      target instanceof Element ? target.closest<HTMLElement>('[data-link]')?.dataset.link : undefined;
    if (link === current) return;
    current = link;
    for (const element of lit) element.removeAttribute('data-lit');
    lit = link === undefined ? [] : [...document.querySelectorAll(`[data-link="${CSS.escape(link)}"]`)];
    for (const element of lit) element.setAttribute('data-lit', '');
  }

  document.addEventListener('pointerover', (event) => light(event.target));
  document.addEventListener('focusin', (event) => light(event.target));
}
