/** Escape and a click outside close a dialog. Safari has no `closedby`, and a search field keeps Escape for itself. */
export function closeWhenDismissed(dialog: HTMLDialogElement): void {
  const isOutside = ({ target, clientX, clientY }: MouseEvent): boolean => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    return target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom);
  };
  // A selection that is dragged out of the dialog also ends in a click there.
  let beganOutside = false;
  dialog.addEventListener('pointerdown', (event) => (beganOutside = isOutside(event)));
  dialog.addEventListener('click', (event) => beganOutside && isOutside(event) && dialog.close());
  dialog.addEventListener(
    'keydown',
    (event) => event.key === 'Escape' && (event.preventDefault(), dialog.close()),
  );
}
