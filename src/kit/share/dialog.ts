import { button } from '../display/controls.ts';
import { closeWhenDismissed } from '../live/dialogs.ts';
import { copy, download } from '../live/files.ts';
import type { Session } from '../live/session.ts';
import { h, type Part } from '../part.ts';
import { partOf, render } from '../render.ts';
import { figureLink } from './figure-link.ts';
import { snapshot } from './snapshot.ts';

const siteUrl = (route: string): string =>
  `${location.origin}${document.documentElement.dataset.base}${route}`;

/** An embed is never wider than the last of these, so it keeps one layout, and about one height, in any column. */
const EMBED_WIDTHS = [320, 460, 640];
/** The embed page's margins, and room for a title of two lines. */
const EMBED_ROOM = { across: 13, down: 80 };

/** The height that the figure needs at the worst of those widths, measured on a copy. */
function embedHeight(root: HTMLElement): number {
  const copy = Object.assign(document.createElement('div'), { className: 'workspace embed-trial' });
  copy.append(...[...root.children].map((child) => child.cloneNode(true)));
  document.body.append(copy);
  const heights = EMBED_WIDTHS.map((width) => {
    copy.style.width = `${width - EMBED_ROOM.across}px`;
    return copy.offsetHeight;
  });
  copy.remove();
  return Math.max(...heights) + EMBED_ROOM.down;
}

function iframeSnippet(address: string, title: string, height: number): string {
  const frame = Object.assign(document.createElement('iframe'), {
    src: address,
    title,
    width: '100%',
    height: String(height),
  });
  frame.setAttribute('loading', 'lazy');
  frame.setAttribute('style', `border:0;max-width:${EMBED_WIDTHS.at(-1)}px`);
  return frame.outerHTML;
}

/** Offers the figure as it stands: a link, a snippet to embed, and a picture. */
export function openShareDialog(root: HTMLElement, session: Session): void {
  const { title } = session.figure;
  const address = siteUrl(`embed/${root.dataset.name}/${figureLink(session)}`);
  const description = root.querySelector('[data-description]')?.textContent ?? '';
  const dialog = Object.assign(document.createElement('dialog'), {
    className: 'share',
    ariaLabel: `Share: ${title}`,
  });
  const say = (message: string): string =>
    ((dialog.querySelector('[role=status]') as Element).textContent = message);
  const offer = (label: string, text: string): Part =>
    h(
      'div',
      { class: 'offer' },
      h('label', {}, h('span', {}, label), h('input', { type: 'text', readonly: true, value: text })),
      button(
        'Copy',
        async () =>
          say((await copy(text)) ? 'Copied.' : 'The browser refused. Select the text and copy it yourself.'),
        { name: `Copy ${label.toLowerCase()}` },
      ),
    );

  render(dialog, [
    h('p', {}, h('strong', {}, 'Share this figure as it stands')),
    offer('Link', address),
    offer('Embed code', iframeSnippet(address, title, embedHeight(root))),
    h(
      'div',
      { class: 'actions' },
      button('Download SVG', async () =>
        download(`${root.dataset.name}.svg`, await snapshot(root, title, description), 'image/svg+xml'),
      ),
      button('Close', () => dialog.close()),
    ),
    h('p', { role: 'status' }),
  ]);
  closeWhenDismissed(dialog);
  dialog.addEventListener('click', ({ target }) => partOf(target as Element)?.click?.());
  dialog.addEventListener('focusin', ({ target }) => target instanceof HTMLInputElement && target.select());
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}
