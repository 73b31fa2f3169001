// The speaker's notes, in a second window.

export class SpeakerWindow {
  private view: Window | null = null;

  /** False if the browser would not open it. Keys that are pressed there go to `onKey`. */
  open(onKey: (event: KeyboardEvent) => void): boolean {
    if (this.view && !this.view.closed) return (this.view.focus(), true);
    this.view = open('', '', 'popup,width=720,height=640');
    if (!this.view) return false;
    const page = this.view.document;
    // Without a doctype, KaTeX's layout is off.
    page.write('<!doctype html><html><head></head><body></body></html>');
    page.close();
    const root = page.documentElement;
    for (const { name, value } of document.documentElement.attributes)
      if (name !== 'data-presenting') root.setAttribute(name, value);
    page.title = `Notes: ${document.title}`;
    for (const sheet of document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet], style'))
      page.head.append(Object.assign(page.importNode(sheet, true), sheet.href && { href: sheet.href }));
    this.view.addEventListener('keydown', onKey);
    addEventListener('pagehide', () => this.close());
    return true;
  }

  /** The words that set a figure still do so, on the slide. */
  show(heading: string, notes: readonly Element[]): void {
    if (!this.view || this.view.closed) return;
    const page = this.view.document;
    const copies = notes.map((block) => {
      const copy = page.importNode(block, true);
      const originals = block.querySelectorAll<HTMLElement>('.try');
      copy
        .querySelectorAll('.try')
        .forEach((link, i) => link.addEventListener('click', () => originals[i].click()));
      for (const part of [copy, ...copy.querySelectorAll('*')]) part.removeAttribute('data-off-slide');
      for (const live of copy.querySelectorAll('spline-figure, form')) live.remove();
      if (copy.matches('details')) copy.removeAttribute('open');
      return copy;
    });
    const article = Object.assign(page.createElement('article'), { className: 'speaker-notes' });
    const title = Object.assign(page.createElement('p'), { className: 'kicker', textContent: heading });
    article.addEventListener(
      'click',
      (event) => (event.target as Element).closest('a') && event.preventDefault(),
    );
    article.append(title, ...(copies.length > 0 ? copies : ['This slide has no notes.']));
    page.body.replaceChildren(article);
    this.view.scrollTo(0, 0);
  }

  close(): void {
    this.view?.close();
  }
}
