import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { examine } from '../../src/compiler/page/index.ts';
import { shippedLessons } from '../../src/compiler/sources/selection.ts';
import { isElement, textOf } from '../../src/compiler/tree/nodes.ts';
import { courseOf } from '../support/course.ts';

/** The values of an attribute in a compiled page: on its elements, its headings and links, and in its typeset maths. */
function valuesOf(tree, name) {
  const values = [];
  visit(tree, (node) => {
    values.push(name === 'id' ? node.data?.hProperties?.id : node.url);
    if (!isElement(node)) return;
    const inMaths = (textOf(node, 'set:html') ?? '').matchAll(new RegExp(` ${name}="([^"]*)"`, 'g'));
    values.push(textOf(node, name), ...inMaths.map(([, value]) => value));
  });
  return values.filter(Boolean);
}

test.each(shippedLessons('.'))('$route compiles alone, with no dead link', ({ route }) => {
  const course = courseOf('alone', {}, { lessons: [route] });
  const { tree, faults } = examine(course.lessons[0], course);
  expect([course.lessons.length, faults]).toEqual([1, []]);
  const ids = valuesOf(tree, 'id');
  const places = [
    '/',
    ...course.settings.routes,
    route,
    ...ids.flatMap((id) => [`#${id}`, `${route}#${id}`]),
  ];
  const inSite = valuesOf(tree, 'href').filter((address) => !/^(https?|mailto):/.test(address));
  expect(ids.length).toBeGreaterThan(3);
  expect(inSite.filter((address) => !places.includes(decodeURI(address).replace(/\?.*/, '')))).toEqual([]);
});
