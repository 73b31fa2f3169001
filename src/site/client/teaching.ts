import { onClick } from '../../kit/live/clicks.ts';

function enablePrinting(): void {
  const page = document.documentElement.dataset;
  let unfolded: HTMLDetailsElement[] = [];
  onClick('[data-print]', (button) => {
    page.printing = button.dataset.print;
    print();
  });
  addEventListener('beforeprint', () => {
    unfolded =
      page.printing === 'solutions'
        ? [...document.querySelectorAll<HTMLDetailsElement>('details:not([open])')]
        : [];
    for (const details of unfolded) details.open = true;
  });
  addEventListener('afterprint', () => {
    for (const details of unfolded) details.open = false;
    delete page.printing;
  });
}

function enablePresenting(): void {
  const present = async (): Promise<void> => (await import('../present/presenter.ts')).present();
  const followAddress = (): unknown =>
    /^#slide-\d+$/.test(location.hash) && document.querySelector('[data-present]') && present();
  onClick('[data-present]', present);
  addEventListener('hashchange', followAddress);
  followAddress();
}

export function enableTeaching(): void {
  enablePrinting();
  enablePresenting();
}
