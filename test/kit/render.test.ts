import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { h } from '../../src/kit/index.ts';
import { render } from '../../src/kit/render.ts';
import { MarkupMixer, toMarkup } from '../../src/kit/static.ts';

const bodyWith = (markup = '') => parseHTML(`<html><body>${markup}</body></html>`).document.body;

const SHAPES = [
  h('p', { class: 'a', title: 'x', 'data-on': true }, 'words'),
  h('p', { class: 'b', title: undefined, 'data-on': false }, 'other words'),
  h('p', {}, ''),
  h('p', {}),
  h('p', { class: 'a' }, h('b', {}, 'one'), h('i', {}, 'two')),
  h('p', {}, h('i', { title: 'y' }, 'one'), h('b', {}, 'two')),
  h('p', {}, h('i', {}, 'one')),
  h('div', { class: 'a' }, 'words'),
];

test.each(['drawn', 'built'])(
  'whatever was %s before, a drawing leaves what it would on a new page',
  (how) => {
    for (const before of SHAPES) {
      for (const after of SHAPES) {
        const body = bodyWith(how === 'built' ? toMarkup([before]) : '');
        if (how === 'drawn') render(body, [before]);
        render(body, [after]);
        const sorted = (markup) => markup.split(/[ >]/).sort();
        expect(sorted(body.innerHTML), toMarkup([before])).toEqual(sorted(toMarkup([after])));
      }
    }
  },
);

test('a number still changes after a translator has wrapped it', () => {
  const body = bodyWith();
  render(body, [h('span', {}, '23')]);
  body.firstChild.innerHTML = '<font>23</font>';
  render(body, [h('span', {}, '28')]);
  expect(body.textContent).toBe('28');
});

test('a slider and a checkbox follow the state, and text that is being typed is left alone', () => {
  const controls = (value, checked) => [
    h('input', { type: 'range', value }),
    h('input', { type: 'checkbox', checked }),
    h('input', { type: 'text', value: 'stored' }),
  ];
  const body = bodyWith();
  render(body, controls(1, false));
  const [slider, box, text] = body.children;
  [slider.value, box.checked, text.value] = ['7', true, 'typed'];
  render(body, controls(1, false));
  expect([slider.value, box.checked, text.value]).toEqual(['1', false, 'typed']);
});

test('text in a text area stays text, and only the build’s own markup is mixed in', () => {
  const mixer = new MarkupMixer();
  const parts = [
    h('textarea', {}, '</textarea>&lt;'),
    mixer.part('<b>$&</b>'),
    h('p', {}, '<slot name="0"></slot>'),
  ];
  expect(mixer.markup(parts)).toBe(
    '<textarea>&lt;/textarea>&amp;lt;</textarea><b>$&</b><p>&lt;slot name="0"&gt;&lt;/slot&gt;</p>',
  );
});
