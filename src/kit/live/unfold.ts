/** Opens every fold round an element, and the element itself if it is one. */
export function unfoldTo(element: Element): void {
  for (let fold = element.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null)
    fold.open = true;
}
