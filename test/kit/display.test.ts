import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { basisMatrix, exact } from '../../src/engine/index.ts';
import { polynomialInTex } from '../../src/kit/display/tex.ts';
import { h, polynomial, spokenContent, value, words } from '../../src/kit/index.ts';
import { render } from '../../src/kit/render.ts';
import { toMarkup } from '../../src/kit/static.ts';
import { placeLabels } from '../../src/kit/view/labels.ts';

test('a live number has an ASCII value and a true minus sign', () => {
  const part = value(exact(-3.75));
  expect(part.attributes['data-value']).toBe('-15/4');
  expect([part, part.decimal, value(-0.001)].map(spokenContent)).toEqual(['−15/4', '−3.75', '0.00']);
});

test('polynomials leave out zero terms and factors of 1', () => {
  expect(spokenContent(polynomial([-1, 0, 0.5, 1]))).toBe('−t3 + 1/2t + 1');
  expect(basisMatrix('bspline').map((row) => polynomialInTex(row))[1]).toBe(
    '\\tfrac{1}{6}(3t^{3} - 6t^{2} + 4)',
  );
});

test('text stays text', () => {
  const markup = toMarkup([h('p', { title: '"><b>' }, words({ plain: '<img src=x> $a$' }))]);
  const { document } = parseHTML(`<html><body>${markup}</body></html>`);
  expect(document.querySelector('img, b')).toBeNull();
  expect(document.querySelector('p').textContent).toBe('<img src=x> $a$');
});

test('drawing again keeps the elements that the build left', () => {
  const list = (keys) => [
    h(
      'ul',
      {},
      keys.map((key) => h('li', { 'data-key': key }, key)),
    ),
  ];
  const { document } = parseHTML(`<html><body>${toMarkup(list(['a', 'b']))}</body></html>`);
  const kept = document.querySelector('[data-key=b]');
  render(document.body, list(['a', 'b']));
  render(document.body, list(['b', 'c']));
  expect(document.body.innerHTML).toBe(toMarkup(list(['b', 'c'])));
  expect(document.querySelector('li')).toBe(kept);
});

test('a label goes to the side that is free', () => {
  const above = Array.from({ length: 41 }, (_, i) => [0.3 + i / 100, 0.45]);
  const [label] = placeLabels([{ text: '$p_0$', at: [0.5, 0.5], style: {}, gap: 10 }], above, [300, 300]);
  expect(label.attributes.style).toBe('transform:translate(50%,50%)translate(0px,22px)');
});
