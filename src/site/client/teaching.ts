import { onClick } from '../../kit/live/clicks.ts';

function enablePrinting(): void {
  const page = document.documentElement.dataset;
  let unfolded: HTMLDetailsElement[] = [];
  onClick('[data-print]', (button) => {
    page.printing = button.dataset.print;
    print();
  });
  addEventListener('beforeprint', () => {
    const folds = page.printing === 'solutions' ? 'details' : '.deeper, .predict > details';
    unfolded = [...document.querySelectorAll<HTMLDetailsElement>(`:is(${folds}):not([open])`)];
    for (const details of unfolded) details.open = true;
    // A stepped figure is printed at its last step, unless the reader has set it.
    for (const solved of document.querySelectorAll<HTMLTemplateElement>('[data-solved]')) {
      if (solved.parentElement?.querySelector('.solved, .figure-tools > :nth-child(2):not([aria-disabled])'))
        continue;
      solved.after(
        Object.assign(document.createElement('div'), {
          className: 'workspace solved',
          innerHTML: solved.innerHTML,
        }),
      );
    }
  });
  addEventListener('afterprint', () => {
    for (const details of unfolded) details.open = false;
    for (const copy of document.querySelectorAll('.solved')) copy.remove();
    delete page.printing;
  });
}

function enablePresenting(): void {
  const present = async (): Promise<void> => (await import('../present/presenter.ts')).present();
  const followAddress = (): unknown =>
    /^#(full-)?slide-\d+$/.test(location.hash) && document.querySelector('[data-present]') && present();
  onClick('[data-present]', present);
  addEventListener('hashchange', followAddress);
  followAddress();
}

export function enableTeaching(): void {
  enablePrinting();
  enablePresenting();
}
