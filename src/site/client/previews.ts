// A reference shows its target, and a term its definition, in a popup beside it.

const TRIGGER = '.term, a[data-preview]';
const GAP = 8;

const pages = new Map<string, Promise<Document>>();

async function targetOf(link: HTMLAnchorElement): Promise<Element | null> {
  const { pathname, hash } = link;
  if (pathname !== location.pathname && !pages.has(pathname)) {
    const text = fetch(pathname).then((response) => response.text());
    pages.set(
      pathname,
      text.then((html) => new DOMParser().parseFromString(html, 'text/html')),
    );
  }
  const page = await pages.get(pathname)?.catch(() => void pages.delete(pathname));
  const target = (page ?? document).getElementById(decodeURIComponent(hash.slice(1)));
  return target?.closest('li[id], .equation, figure, .block, h2, h3, h4') ?? target;
}

/** A copy that is only to be looked at: no ids, no controls, and nothing that comes alive. */
function stillCopy(target: Element): Element[] {
  const originals = target.matches('figure')
    ? [...target.querySelectorAll('img, .plane, .graph')].slice(0, 1)
    : [target];
  originals.push(...target.querySelectorAll(':scope > figcaption'));
  if (/^H\d$/.test(target.tagName) && target.nextElementSibling?.matches('p'))
    originals.push(target.nextElementSibling);
  return originals.map((original) => {
    const copy = document.createElement('div');
    copy.append(original.cloneNode(true));
    for (const live of copy.querySelectorAll('spline-figure, [data-handle], .popup, form')) live.remove();
    for (const part of copy.querySelectorAll('*'))
      for (const name of ['id', 'data-exercise']) part.removeAttribute(name);
    copy.inert = true;
    return copy;
  });
}

async function popupFor(trigger: HTMLElement): Promise<HTMLElement> {
  if (!(trigger instanceof HTMLAnchorElement)) return trigger.nextElementSibling as HTMLElement;
  const target = await targetOf(trigger);
  document.querySelector('.popup.preview')?.remove();
  const popup = Object.assign(document.createElement('div'), {
    className: 'popup preview',
    popover: 'auto',
    role: 'tooltip',
  });
  const link = Object.assign(document.createElement('a'), {
    href: trigger.href,
    textContent: trigger.dataset.preview,
  });
  link.addEventListener('click', () => popup.hidePopover());
  popup.append(link, ...(target ? stillCopy(target) : []));
  document.querySelector('main')?.append(popup);
  return popup;
}

function place(popup: HTMLElement, trigger: Element): void {
  const [from, own] = [trigger.getBoundingClientRect(), popup.getBoundingClientRect()];
  const left = Math.max(GAP, Math.min(from.left, document.documentElement.clientWidth - own.width - GAP));
  const fitsBelow = from.bottom + GAP + own.height < innerHeight || from.top < own.height + GAP;
  const top = fitsBelow ? from.bottom + GAP : from.top - GAP - own.height;
  popup.style.cssText = `position:absolute;margin:0;inset:${top + scrollY}px auto auto ${left + scrollX}px`;
}

export function enablePreviews(): void {
  let wanted: HTMLElement | undefined;
  let open: HTMLElement | undefined;
  let timer = 0;
  let isTouch = false;

  async function show(trigger: HTMLElement): Promise<void> {
    wanted = trigger;
    const popup = await popupFor(trigger);
    if (wanted !== trigger) return;
    open = popup;
    popup.togglePopover(true);
    place(popup, trigger);
  }

  function attendTo(target: EventTarget | null, delay: number): void {
    clearTimeout(timer);
    if (!(target instanceof Element) || target.closest('.popup')) return;
    const trigger = target.closest<HTMLElement>(TRIGGER);
    if (!trigger && !wanted) return;
    const hide = (): void => {
      wanted = undefined;
      if (open?.isConnected) open.togglePopover(false);
    };
    timer = window.setTimeout(trigger ? () => show(trigger) : hide, delay);
  }

  document.addEventListener('pointerover', (event) => {
    isTouch = event.pointerType === 'touch';
    if (!isTouch) attendTo(event.target, 150);
  });
  document.addEventListener(
    'focusin',
    ({ target }) => (target as Element).matches(':focus-visible') && attendTo(target, 0),
  );
  document.addEventListener('click', (event) => {
    const trigger = (event.target as Element).closest<HTMLElement>(TRIGGER);
    // A finger cannot hover, so its tap previews; the popup holds the link itself.
    if (!trigger || (trigger instanceof HTMLAnchorElement && (!isTouch || event.detail === 0))) return;
    event.preventDefault();
    void show(trigger);
  });
}
