import type { Root, TableRow } from 'mdast';
import { isBetweenPrices } from '../tex/delimiters.ts';
import type { Scope } from './scope.ts';

const BAR_FIX = 'In maths write \\mid or \\vert, and elsewhere \\|.';
const RULE = /^\s*\|?\s*:?-+:?\s*(\|\s*:?-+:?\s*)+\|?\s*$/;

/** A bar ends a cell even inside maths, and Markdown drops the cells that are left over. Say so. */
export function checkTables(tree: Root, { faults }: Scope): void {
  faults.visit(tree, (node) => {
    if (
      node.type === 'paragraph' &&
      node.children.some(
        (child) =>
          child.type === 'text' &&
          child.value.split('\n').some((line) => RULE.test(line.replace(/[—–]/g, '-'))),
      )
    ) {
      faults.fail(
        node,
        `this table's heading does not have as many cells as the rule under it. A | always ends a cell. ${BAR_FIX}`,
      );
    }
    if (node.type !== 'table') return;
    const checkRow = (row: TableRow): void => {
      const joined = row.children
        .map((cell) => cell.children.map((child) => (child.type === 'text' ? child.value : 'x')).join(''))
        .join('|');
      const [, body, after] = /\$([^$]*\|[^$]*)\$(.?)/.exec(joined) ?? [];
      if (body && !/^\d|^\s|\s$|^\||\|\s*$/.test(body) && !isBetweenPrices('', body, after)) {
        faults.fail(row, `a | inside maths ends the table cell. ${BAR_FIX}`);
      }
      if (row.children.length > node.children[0].children.length) {
        faults.fail(
          row,
          `this table row has more cells than its heading. A | always ends a cell. ${BAR_FIX}`,
        );
      }
    };
    for (const row of node.children) faults.attempt(() => checkRow(row));
  });
}
