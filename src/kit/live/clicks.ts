/** Calls `act` for a click on any element of the page that matches, now or later. */
export function onClick(selector: string, act: (element: HTMLElement) => unknown): void {
  document.addEventListener('click', ({ target }) => {
    const element = target instanceof Element && target.closest<HTMLElement>(selector);
    if (element) act(element);
  });
}
