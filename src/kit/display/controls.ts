import type { Layout } from '../../engine/index.ts';
import type { Field, Fields } from '../fields.ts';
import type { Host } from '../host.ts';
import { h, type Part } from '../part.ts';
import { styled, type Style } from '../style.ts';
import { say, value as liveValue } from './numbers.ts';
import { content, spoken, words, type Content, type Text } from './text.ts';

export interface ButtonOptions {
  disabled?: boolean;
  pressed?: boolean;
  /** What a screen reader calls it, if its text is only a sign. */
  name?: string;
}

/** A disabled button keeps its place in the tab order, so that focus is not lost at the last step. */
export function button(
  label: Text,
  click: () => void,
  { disabled, pressed, name }: ButtonOptions = {},
): Part {
  const attributes = {
    type: 'button',
    class: 'button',
    'aria-label': name,
    'aria-disabled': disabled ? 'true' : undefined,
    'aria-pressed': pressed === undefined ? undefined : String(pressed),
  };
  return { ...h('button', attributes, words(label)), click: disabled ? undefined : click };
}

export function checkbox(label: Text, checked: boolean, change: (checked: boolean) => void): Part {
  const input = { ...h('input', { type: 'checkbox', checked }), change: () => change(!checked) };
  return h('label', { class: 'checkbox' }, input, h('span', {}, words(label)));
}

export interface SliderOptions extends Style {
  min?: number;
  max?: number;
  step?: number;
  /** Shown in place of the bare number. */
  shown?: Text;
}

export function slider(
  label: Text,
  value: number,
  change: (value: number) => void,
  options: SliderOptions = {},
): Part {
  const { min = 0, max = 1, step = (max - min) / 100, shown } = options;
  const digits = Math.min(3, String(Number(step.toPrecision(6))).split('.')[1]?.length ?? 0);
  const attributes = {
    type: 'range',
    min,
    max,
    step,
    value,
    'aria-label': spoken(label),
    'aria-valuetext': shown ? spoken(shown) : say(value, digits),
  };
  return h(
    'label',
    styled('slider', options),
    h('span', {}, words(label)),
    { ...h('input', attributes), input: (typed) => change(Number(typed)) },
    h('span', { class: 'slider-value' }, shown ? words(shown) : liveValue(value, digits)),
  );
}

/** A few options side by side, one of them pressed. */
export function segmented<T extends string>(
  name: Text,
  current: T,
  options: Record<T, Text>,
  change: (value: T) => void,
): Part {
  return h(
    'div',
    { class: 'segmented', role: 'group', 'aria-label': spoken(name) },
    (Object.keys(options) as T[]).map((key) =>
      button(options[key], () => change(key), { pressed: key === current }),
    ),
  );
}

/** A menu, for more options than fit side by side. */
export function menu<T extends string>(
  label: Text,
  current: T,
  options: Record<T, Text>,
  change: (value: T) => void,
): Part {
  const items = Object.entries<Text>(options).map(([key, text]) =>
    h('option', { value: key, selected: key === current }, spoken(text)),
  );
  const select = { ...h('select', { value: current }, items), change: (key: string) => change(key as T) };
  return h('label', { class: 'menu' }, h('span', {}, words(label)), select);
}

/** Back and Next through steps 0 to `last`. */
export function stepper(step: number, last: number, change: (step: number) => void, label?: Content): Part {
  return h(
    'div',
    { class: 'stepper', role: 'group', 'aria-label': 'Steps' },
    button('⇤', () => change(0), { disabled: step <= 0, name: 'First step' }),
    button('Back', () => change(step - 1), { disabled: step <= 0 }),
    h('span', { class: 'stepper-count' }, content(label ?? `Step ${step} of ${last}`)),
    button('Next', () => change(step + 1), { disabled: step >= last }),
    button('⇥', () => change(last), { disabled: step >= last, name: 'Last step' }),
  );
}

type KeyOf<State, T> = { [Key in keyof State]: State[Key] extends T ? Key : never }[keyof State];

export interface Controls<State> {
  /** Its range comes from the field, unless `options` narrows it. */
  slider(key: KeyOf<State, number>, label: Text, options?: SliderOptions): Part;
  toggle(key: KeyOf<State, boolean>, label: Text): Part;
  choice(key: KeyOf<State, string>, name: Text): Part;
  menu(key: KeyOf<State, string>, label: Text): Part;
  stepper(key: KeyOf<State, number>, last: number, label?: Content): Part;
  /** A play button that sweeps a field over its range in `seconds`, again and again. */
  play(key: KeyOf<State, number>, seconds: number, range?: { min: number; max: number }): Part;
  /** A play button for any motion: `advance` gives the change after a short time. */
  animate(advance: (seconds: number) => Partial<State>): Part;
  /** The switch between matrix layouts. Every figure that shows a basis matrix has one. */
  layout(): Part;
}

export const LAYOUT_NAMES: Record<Layout, string> = {
  columns: 'Columns',
  rows: 'Rows',
  ascending: 'Ascending',
};

export function bindControls<State>(
  fields: Fields<State>,
  state: State,
  set: (change: Partial<State>) => void,
  host: Host<State>,
): Controls<State> {
  const change = (key: keyof State, value: unknown): Partial<State> => ({ [key]: value }) as Partial<State>;
  const setter = (key: keyof State) => (value: unknown) => set(change(key, value));
  const about = (key: keyof State): Field<unknown> => fields[key];
  const animate: Controls<State>['animate'] = (advance) => {
    const play = button(host.playing ? 'Pause' : 'Play', () => host.togglePlaying?.());
    play.attributes.class = 'button play';
    return { ...play, advance: (seconds) => set(advance(seconds)) };
  };
  return {
    slider: (key, label, options) =>
      slider(label, state[key] as number, setter(key), { ...about(key).range, ...options }),
    toggle: (key, label) => checkbox(label, state[key] as boolean, setter(key)),
    choice: (key, name) => segmented(name, state[key] as string, about(key).options ?? {}, setter(key)),
    menu: (key, label) => menu(label, state[key] as string, about(key).options ?? {}, setter(key)),
    stepper: (key, last, label) => ({
      ...stepper(Math.min(state[key] as number, last), last, setter(key), label),
      lastStep: (state[key] as number) < last ? { [key]: last } : undefined,
    }),
    animate,
    play(key, period, range) {
      const { min, max } = range ?? about(key).range ?? { min: 0, max: 1 };
      return animate((seconds) => {
        const next = (state[key] as number) + ((max - min) * seconds) / period;
        return change(key, next > max ? min : next);
      });
    },
    layout: () =>
      h(
        'div',
        { class: 'menu' },
        'Layout',
        segmented('Matrix layout', host.layout, LAYOUT_NAMES, (layout) => host.chooseLayout?.(layout)),
      ),
  };
}
