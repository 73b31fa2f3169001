import { describe, expect, test } from 'vitest';
import { decodeText } from '../../src/kit/text-file.ts';
import { readDrawing, Refusal } from '../../src/playground/document.ts';
import { importText } from '../../src/playground/import/index.ts';

const FIVE = [
  [0, 0],
  [1.5, 2],
  [3, -3.25],
  [6, 3],
  [8, 0],
];
const lines = (write, end = '\n') => FIVE.map(([x, y], i) => write(x, y, i)).join(end);
const comma = (value) => String(value).replace('.', ',');
const CSV = lines((x, y) => `${x},${y}`);
const read = (file) => importText(decodeText(Buffer.from(file)), readDrawing({}));

test.each(
  Object.entries({
    commas: CSV,
    'commas and spaces': lines((x, y) => ` ${x} ,  ${y}`),
    tabs: lines((x, y) => `${x}\t${y}`),
    spaces: lines((x, y) => `  ${x}   ${y}`),
    'semicolons and decimal commas': lines((x, y) => `${comma(x)};${comma(y)}`),
    'spaces and decimal commas': lines((x, y) => `${comma(x)} ${comma(y)}`),
    'quoted decimal commas': lines((x, y) => `"${comma(x)}", "${comma(y)}"`),
    header: `x,y\n${CSV}`,
    'another header': `across,up\n${CSV}`,
    'header reversed': `Y,X\n${lines((x, y) => `${y},${x}`)}`,
    'header with units': `"y (mm)";"X [mm]"\n${lines((x, y) => `${y};${x}`)}`,
    'header in a comment': `# y x\n${lines((x, y) => `${y} ${x}`)}`,
    'index with a header': `,x,y\n${lines((x, y, i) => `${10 * i},${x},${y}`)}`,
    'index without a header': lines((x, y, i) => `${i + 1},${x},${y}`),
    'names first': lines((x, y, i) => `P${i},${x},${y}`),
    'names last': lines((x, y, i) => `${x}\t${y}\tpoint ${i}`),
    'names with commas and lines': `name,x,y\n${lines((x, y, i) => `"a, ""b""\n${i}",${x},${y}`)}`,
    'a title': `Lab 3: five points, 2026\n\nx,y\n${CSV}`,
    'a title without a header': `My 5 points (lab 3)\n${lines((x, y) => `${x} ${y}`)}`,
    'comments and blanks': `# made by hand\n\n${lines((x, y) => `${x},${y} # here`, '\n,,\n// next\n')}\n\n`,
    'trailing separators': `sep=;\nx;y;;\n${lines((x, y) => `${x};${y};;`)}`,
    'an empty first column': lines((x, y) => `,${x},${y}`),
    tuples: lines((x, y) => `(${x}, ${y})`),
    'tuples in brackets': lines((x, y) => `[${x},${y}],`),
    'tuples on one line': lines((x, y) => `(${x}, ${y})`, ', '),
    'named tuples': lines((x, y, i) => `P${i} = (${x}, ${y})`),
    'tuples with decimal commas': lines((x, y, i) => `P${i}(${comma(x)}; ${comma(y)})`),
    'a Unicode minus': CSV.replace('-', '−'),
    'fractions and exponents': CSV.replace('1.5', '3/2').replace('8', '+0.8E1'),
    'a BOM': `\ufeffx,y\n${CSV}`,
    'UTF-16': Buffer.from(`\ufeff${CSV}`, 'utf16le'),
    'UTF-16, big-endian': Buffer.from(`\ufeff${CSV}`, 'utf16le').swap16(),
    'a code fence': `\`\`\`csv\n${CSV}\n\`\`\``,
    CRLF: CSV.replaceAll('\n', '\r\n'),
    CR: CSV.replaceAll('\n', '\r'),
    'JSON pairs': JSON.stringify(FIVE, null, 1),
    'JSON objects': JSON.stringify({ points: FIVE.map(([x, y]) => ({ Y: y, x: String(x) })) }),
  }),
)('the five points, with %s', (_, file) => expect(read(file).drawing.points).toEqual(FIVE));

test('names and weights come along, in Windows-1252 too', () => {
  const { drawing, report } = read(Buffer.from('Name;x;y;z;w\nB\xe9zier;0;0;9;1\n<b>;1;1;9;0,5', 'latin1'));
  expect(drawing).toMatchObject({ names: ['Bézier', '<b>'], weights: [1, 0.5] });
  expect(report).toBe('Imported 2 points. Columns not used: z.');
});

test('thousands are read where the file shows which mark is which', () => {
  expect(read('1.234,5;2\n1.000;0').drawing.points).toEqual([
    [1234.5, 2],
    [1000, 0],
  ]);
  expect(read('"1,234.5",2\n"1,000",0').drawing.points).toEqual([
    [1234.5, 2],
    [1000, 0],
  ]);
});

describe('a refusal says where and why', () => {
  test.each([
    ['x,y\n0,0\n\n1,two\n3,3', 'Line 4: “two” is not a number'],
    ['0,o\n1,2\n3,3', 'Line 1: “o” is not a number'],
    ['x,y\nnull,null\n1,2\n3,3', 'Line 2: “null”'],
    ['0,0\n1,2\nNaN,3', 'Line 3: “NaN”'],
    ['#DIV/0!,0\n1,2\n3,3', 'Line 1: “#DIV/0!”'],
    ['a,0,0\nb,1,2\nTotal,1,2', 'Line 3: this looks like a total'],
    ['0,0\n1,\n3,3', 'Line 2: a number is missing'],
    ['0,0\n1,2,5\n3,3', 'Line 2: there are 3 cells'],
    ['(0, 0)\n(1, x)\n(3, 3)', 'Line 2: “x”'],
    ['0,0\n1e999,2', 'Line 2: “1e999” is too large'],
    ['0,5,1,5\n2,5,3,5', 'not clear which are x and y'],
    ['4 0 0\n1 2 9\n7 3 3', 'not clear which are x and y'],
    ['1,234\t2\n5\t6', 'could mark decimals or thousands'],
    ['1,5;2\n2.5;3', 'has a decimal comma, but line 2 has a decimal point'],
    ['x,X,y\n1,2,3\n4,5,6', 'more than one column could be x'],
    ['a,0,0\n"b,1,1\nc,2,2', 'Line 2: a quotation mark is never closed'],
    ['[[0, 0],\n [1, 2]', 'Line 2: this is not valid JSON'],
    ['[[0, 0], [1, null]]', 'Item 2 of the list'],
    ['', 'No points were found'],
    ['3, 4', 'a curve needs at least 2'],
    ['{"format": "splinebook-playground", "version": 2}', 'has version 2'],
    [
      '{"format": "splinebook-playground", "version": 1, "family": "nurbs", "weights": [1]}',
      'weights must hold one item',
    ],
  ])('%j', (file, message) => {
    expect(() => read(file)).toThrow(Refusal);
    expect(() => read(file)).toThrow(message);
  });

  test('at the limits', () => {
    const many = (count) => Array.from({ length: count }, (_, i) => `${i},${i % 7}`).join('\n');
    expect(read(many(10_000)).drawing.points).toHaveLength(10_000);
    for (const count of [10_001, 300_000]) expect(() => read(many(count))).toThrow('10,000 points');
    expect(() => read(' '.repeat(6e6))).toThrow('5 MB');
  });
});
