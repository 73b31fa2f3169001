import type { AnyFigure } from '../figure.ts';
import type { Session } from './session.ts';
import { firstInteraction } from './first-interaction.ts';

export interface FigureElement extends HTMLElement {
  /** Loads the figure's code, if that has not happened yet. */
  wake(): Promise<Session>;
}

/** Defines <spline-figure>, which loads its module as it nears the screen. */
export function defineFigureElement(load: (name: string) => Promise<AnyFigure>): void {
  void firstInteraction();
  const nearScreen = new IntersectionObserver(
    (entries) =>
      entries.forEach(({ isIntersecting, target }) => isIntersecting && (target as FigureElement).wake()),
    { rootMargin: '500px' },
  );

  class SplineFigure extends HTMLElement implements FigureElement {
    private session?: Promise<Session>;

    connectedCallback(): void {
      nearScreen.observe(this);
    }

    wake(): Promise<Session> {
      nearScreen.unobserve(this);
      return (this.session ??= this.mount());
    }

    private async mount(): Promise<Session> {
      const [figure, { mount }] = await Promise.all([load(this.dataset.name ?? ''), import('./mount.ts')]);
      const [props, values] = [this.dataset.props, this.dataset.values].map((json = '{}') =>
        JSON.parse(json),
      );
      const session = mount(this, figure.withValues?.(values) ?? figure, props);
      this.toggleAttribute('data-live', true);
      return session;
    }
  }
  customElements.define('spline-figure', SplineFigure);
}
