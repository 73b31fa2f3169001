import type { Layout } from '../engine/index.ts';
import { bindControls, button, checkbox } from './display/controls.ts';
import { spoken } from './display/text.ts';
import type { Figure } from './figure.ts';
import { h, type Child, type Part } from './part.ts';

/** Everything round a figure's own state: the reader's settings, and what its controls can ask for. */
export interface Host<State> {
  /** Unique on the page. */
  id: string;
  start: State;
  layout: Layout;
  decimals?: boolean;
  playing?: boolean;
  canUndo?: boolean;
  canRedo?: boolean;
  /** Why the last change was not made. */
  notice?: string;
  set?(change: Partial<State>): void;
  undo?(): void;
  redo?(): void;
  reset?(): void;
  share?(): void;
  openInPlayground?(): void;
  warn?(notice: string): void;
  togglePlaying?(): void;
  toggleDecimals?(): void;
  chooseLayout?(layout: Layout): void;
}

function withDecimals(part: Part): Part {
  if (part.decimal) return part.decimal;
  return typeof part.children === 'string' ? part : { ...part, children: part.children.map(withDecimals) };
}

function tools<State>(figure: Figure<State>, state: State, host: Host<State>): Child {
  return h(
    'div',
    { class: 'figure-tools' },
    figure.exact && checkbox('Decimals', host.decimals ?? false, () => host.toggleDecimals?.()),
    button('Undo', () => host.undo?.(), { disabled: !host.canUndo }),
    button('Redo', () => host.redo?.(), { disabled: !host.canRedo }),
    button('Reset', () => host.reset?.()),
    !figure.isWorkspace && button('Share', () => host.share?.()),
    figure.spline?.(state) && {
      ...h(
        'button',
        { type: 'button', class: 'button', 'aria-label': 'Open in the playground' },
        h('span', { class: 'spare' }, 'Open in the '),
        'playground',
      ),
      click: () => host.openInPlayground?.(),
    },
  );
}

/** The whole of a figure in one state: its drawing, its tools and its description. */
export function frame<State>(figure: Figure<State>, state: State, host: Host<State>): Part {
  const set = (change: Partial<State>): void => host.set?.(change);
  const warn = (notice: string): void => host.warn?.(notice);
  const ui = bindControls(figure.fields, state, set, host);
  const { body, description } = figure.draw({ state, start: host.start, set, warn, ui, layout: host.layout });
  const drawing = h('div', { class: 'figure-body' }, body);
  return h(
    'div',
    {
      class: 'figure-frame',
      role: 'group',
      'aria-label': figure.title,
      'aria-describedby': `${host.id}-description`,
    },
    host.decimals ? withDecimals(drawing) : drawing,
    h('p', { class: 'figure-notice', role: 'status' }, host.notice),
    tools(figure, state, host),
    h(
      'p',
      { class: 'visually-hidden', id: `${host.id}-description`, 'data-description': true },
      spoken(description),
    ),
  );
}
