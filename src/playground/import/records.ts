// Points whose parts have names, as in { "x": 0, "y": 1 }.
import { Refusal } from '../document.ts';
import { HEADS, isInDegrees } from './columns.ts';
import { inMetres } from './degrees.ts';
import { listed, type Imported } from './imported.ts';
import { readNumbers } from './numbers.ts';

/** Reads pairs or objects. `placeOf` says where an item stands, for a refusal. */
export function readRecords(items: readonly unknown[], placeOf: (index: number) => string): Imported {
  const unused = new Set<string>();
  let areDegrees = false;
  const records = items.map((item, i) => {
    const entries = Array.isArray(item)
      ? item.map((value, k) => ['xy'[k] ?? '', value])
      : Object.entries(Object(item));
    const [x, y, weight, name] = [HEADS.x, HEADS.y, HEADS.weight, HEADS.name].map((head) =>
      entries.find(([key]) => head.test(key.trim())),
    );
    try {
      const given = [x?.[1], y?.[1], weight ? weight[1] : 1];
      if (
        given.some((value) => !['number', 'string'].includes(typeof value)) ||
        (Array.isArray(item) && item.length > 2)
      )
        throw new Refusal('it needs two numbers, x and y.');
      for (const entry of entries)
        if (![x, y, weight, name].includes(entry)) unused.add(entry[0].slice(0, 20));
      areDegrees ||= isInDegrees(x?.[0]);
      const numbers = readNumbers(
        given.map((value) => ({ text: String(value).trim(), line: 0 })),
        ',',
      );
      return { numbers, hasWeight: weight !== undefined, name: String(name?.[1] ?? '') };
    } catch (error) {
      throw error instanceof Refusal
        ? new Refusal(`${placeOf(i)}: ${error.message.replace(/^Line 0: /, '')}`)
        : error;
    }
  });
  const imported = {
    points: records.map(({ numbers }) => numbers.slice(0, 2)),
    weights: records.some(({ hasWeight }) => hasWeight) ? records.map(({ numbers }) => numbers[2]) : [],
    names: records.map(({ name }) => name),
    remarks: [unused.size > 0 && `Keys not used: ${listed([...unused])}.`],
  };
  return areDegrees ? inMetres(imported) : imported;
}
