import { bindControls, button, checkbox } from './display/controls.ts';
import { spoken } from './display/text.ts';
import type { Figure } from './figure.ts';
import type { Host } from './host.ts';
import { h, withDecimals, type Child, type Part } from './part.ts';
import { withStage } from './stage.ts';

/** Marks a tool that leads to another page of the site. */
const leaving = (tool: Part): Part => ({ ...tool, attributes: { ...tool.attributes, 'data-leaves': true } });

function tools<State>(figure: Figure<State>, state: State, host: Host<State>): Child {
  const more = button(host.showsAllTools ? 'Less' : 'More', () => host.toggleTools?.());
  Object.assign(more.attributes, {
    class: 'button more',
    'aria-expanded': String(host.showsAllTools ?? false),
  });
  const share = !figure.isWorkspace && !figure.isUnshared && leaving(button('Share', () => host.share?.()));
  const rare = h(
    'span',
    { class: 'rare' },
    button('Redo', () => host.redo?.(), { disabled: !host.canRedo }),
    share,
    figure.spline?.(state) && leaving(button('Open in the playground', () => host.openInPlayground?.())),
    figure.exact && checkbox('Decimals', host.decimals ?? false, () => host.toggleDecimals?.()),
  );
  // With no field, there is nothing to undo.
  if (Object.keys(figure.fields).length === 0) return h('div', { class: 'figure-tools' }, share);
  return h(
    'div',
    { class: 'figure-tools' },
    button('Reset', () => host.reset?.()),
    button('Undo', () => host.undo?.(), { disabled: !host.canUndo }),
    more,
    rare,
  );
}

/** The whole of a figure in one state: its drawing, its tools and its description. */
export function frame<State>(figure: Figure<State>, state: State, host: Host<State>): Part {
  const set = (change: Partial<State>): void => host.set?.(change);
  const warn = (notice: string): void => host.warn?.(notice);
  const ui = bindControls(figure.fields, state, set, host);
  const { body, description } = figure.draw({
    state,
    start: host.start,
    set,
    warn,
    ui,
    layout: host.layout,
    own: host.own,
  });
  const drawing = withStage(h('div', { class: 'figure-body' }, body));
  host.overlay?.(drawing, state);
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
