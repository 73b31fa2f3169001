import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readDrawing, Refusal } from '../../src/playground/document.ts';
import { importBytes } from '../../src/playground/import/index.ts';
import { expectClose } from '../support/close.ts';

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
const read = (file) => importBytes(Buffer.from(file), readDrawing({}));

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
    'a Python list': `[${lines((x, y) => `(${x}, ${y})`, ', ')}]`,
    'an assignment': `pts = [${lines((x, y) => `[${x}, ${y}]`, ', ')}]`,
    'a NumPy array': `array([${lines((x, y) => `[${x.toFixed(2)}, ${y.toFixed(2)}]`, ',\n ')}], dtype=float32)`,
    'a printed array': `[${lines((x, y) => `[ ${x}  ${y} ]`, '\n ')}]`,
    'NumPy scalars': `[${lines((x, y) => `(np.float64(${x}), np.float64(${y}))`, ', ')}]`,
    'brackets on lines of their own': `const pts = [\n${lines((x, y) => `  [${x}, ${y}], // here`)}\n];`,
    MATLAB: `P = [${lines((x, y) => `${x} ${y}`, '; ')}];`,
    'MATLAB over several lines': `P = [\n${lines((x, y) => `${x},${y}`)}\n]`,
    'C++': `vec2 pts[5] = {${lines((x, y) => `vec2(${x.toFixed(2)}f, ${y.toFixed(2)}f)`, ', ')}};`,
    Mathematica: `{${lines((x, y) => `{${x}, ${y}}`, ', ')}}`,
    'JavaScript objects': `[${lines((x, y) => `{ y: ${y}, x: ${x} }`, ',\n')}]`,
    'a list for each axis': `ys = np.array([${lines((x, y) => y, ', ')}])\nxs = np.array([${lines((x) => x, ', ')}])`,
    'JSON columns': JSON.stringify({ y: FIVE.map(([, y]) => y), x: FIVE.map(([x]) => x) }),
    'pairs on one line': lines((x, y) => `${x},${y}`, ' '),
    'a header from R': `"y" "x"\n${lines((x, y, i) => `"${7 * i}" ${y} ${x}`)}`,
    'a header from pandas': `     y  x\n${lines((x, y, i) => `${i}  ${y}  ${x}`)}`,
    'a line of units': `x,y\nmm,mm\n${CSV}`,
    'a title with a number, and a note': `NACA 0012\n${lines((x, y) => `${x} ${y}`)}\n20 nov 2005`,
    'keys without braces': lines((x, y, i) => (i % 2 ? `y: ${y}, x: ${x}` : `y=${y} x = ${x}`)),
    'a Markdown table': `| y | x |\n|---|--:|\n${lines((x, y) => `| ${y} | ${x} |`)}`,
    'a count': `5\n${CSV}`,
    'JSON pairs': JSON.stringify(FIVE, null, 1),
    'JSON objects': JSON.stringify({ points: FIVE.map(([x, y]) => ({ Y: y, x: String(x) })) }),
  }),
)('the five points, with %s', (_, file) => expect(read(file).drawing.points).toEqual(FIVE));

test('names and weights come along, in Windows-1252 too', () => {
  const { drawing, report } = read(Buffer.from('Name;x;y;z;w\nB\xe9zier;0;0;9;1\n<b>;1;1;9;0,5', 'latin1'));
  expect(drawing).toMatchObject({ names: ['Bézier', '<b>'], weights: [1, 0.5] });
  expect(report).toMatch(
    /^Imported 2 points. Line 1 is the header. Columns not used: z. .*encoding was guessed/,
  );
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
    ['[\n[0, NaN],\n[1, 2]\n]', 'Line 2: “NaN”'],
    ['[\n[0, 1],\n[null, 2]\n]', 'on line 3'],
    ['{"type": "LineString",\n"coordinates": [[0, 0] [1, 1]]\n}', 'Line 2: this is not valid JSON'],
    ['array([[0, 0],\n [1, 1],\n ...,\n [9, 9]])', 'Line 3'],
    ['[(0, 0), (1, 2),\n(3, 3), (4', 'Line 2: a bracket has no partner'],
    ['(NaN, NaN)\n(1, 2)\n(3, 3)', 'Line 1: “NaN”'],
    ['(0, 0, 1)\n(1, 2, 5)', 'not clear which are x and y'],
    ['x = [0, 1, 2]\ny = [0, 1]', 'Line 2: this list has 2'],
    ['0 0\n1 2\n3', 'Line 3: a number is missing'],
    ['0,0,1,1\n1,2\n3,3', 'Line 1: there are 4 cells'],
    ['10,80 40,10\n65,10 95,80', 'two points (10, 80) and (40, 10), or the one point (10.80, 40.10)'],
    ['<gpx>\n<trk><trkseg>\n<trkpt lat="x" lon="1"/></trkseg></trk></gpx>', 'Line 3: this point’s lat'],
    ['<gpx>\n<trk><trkseg>', 'not valid XML'],
    ['<svg><circle r="1"/></svg>', 'no path'],
    ['<svg>\n<path d="M0 0C1 1"/></svg>', 'Line 2: the shape'],
    ['<html></html>', 'Only SVG'],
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
    for (const unit of ['1 ', '(1, 2), ', '[', '9', '1,2 ', 'a('])
      expect(() => read(unit.repeat(4e6 / unit.length))).toThrow('limit');
  });
});

test.each([
  ['NACA 0012\n1 0\n0 0\n1 -0.01\nsmoothed in 2005', 'Left out lines 1, 5: “NACA 0012”, “smoothed in 2005”.'],
  ['# a\n# b\n1 0\n# 5 5\n0 0', 'Left out the comments on lines 1–2, 4.'],
  ['1 0\n0 0 nose\n1 1', 'Left out the words after the point on line 2.'],
  ['a,1,0,red\nb,0,0,blue', 'Columns not used: column 4.'],
  [
    '{"points": [{"x": 0, "y": 0, "z": 1}, {"x": 1, "y": 1, "z": 1}], "closed": true}',
    'Keys not used: z. Left out: closed.',
  ],
])('the report on %j accounts for what is not a point', (file, remark) =>
  expect(read(file).report).toContain(remark),
);

test('JSON objects bring their weights', () => {
  expect(read('[{"x": 0, "y": 0, "w": 2}, {"x": 1, "y": 1}]').drawing.weights).toEqual([2, 1]);
});

test('an airfoil with a line of counts is one outline', () => {
  const { drawing, report } = read('DEMO\n3. 3.\n\n0 0\n.5 .06\n1 0\n\n0 0\n.5 -.04\n1 0');
  expect(drawing.points.join(' ')).toBe('1,0 0.5,0.06 0,0 0.5,-0.04 1,0');
  expect(report).toContain('Line 2 counts the points');
  expect(read('2 2\n0 0\n1 1\n3 1\n4 0').drawing.points).toHaveLength(5);
});

test('under a closed curve, a last point that repeats the first is the seam', () => {
  const { drawing, report } = importBytes(Buffer.from('0,0\n2,0\n1,2\n0,0'), readDrawing({ closed: true }));
  expect([drawing.points.join(' '), report.includes('seam')]).toEqual(['0,0 2,0 1,2', true]);
});

// At 60° north, a degree of latitude is 111,195 m on the mean sphere, and a degree of longitude half that.
const TRACK = [
  [10, 60],
  [10.001, 60],
  [10.001, 60.001],
];
const trkpt = ([lon, lat]) => `<trkpt lat="${lat}" lon="${lon}"><ele>5</ele></trkpt>`;

test.each([
  JSON.stringify({ type: 'LineString', coordinates: TRACK }),
  JSON.stringify({
    type: 'FeatureCollection',
    features: TRACK.map((coordinates) => ({ type: 'Feature', geometry: { type: 'Point', coordinates } })),
  }),
  `<?xml version="1.0"?>\n<gpx><wpt lat="1" lon="1"/><trk><trkseg>${TRACK.map(trkpt).join('')}</trkseg></trk></gpx>`,
  `<kml><Placemark><LineString><coordinates>${TRACK.join(' ')}</coordinates></LineString></Placemark></kml>`,
  `lat,lon\n${TRACK.map((point) => point.toReversed()).join('\n')}`,
])('track %# comes in metres, and says so', (file) => {
  const { drawing, report } = read(file);
  expectClose(drawing.points, [0, 0, 55.6, 0, 55.6, 111.2], 1e-4);
  expect(report).toContain('projected to metres');
});

test.each([
  [
    '<svg><path d="M0 0C1 2 3 3 4 0s2-3 3 0"/></svg>',
    '0,0 1,-2 3,-3 4,0 5,3 6,3 7,0',
    { family: 'bezier', closed: false },
  ],
  ['M0 0Q3 3 6 0z', '0,0 2,-2 4,-2 6,0 4,0 2,0', { family: 'bezier', closed: true }],
  [
    '<svg><g transform="translate(10)"><path transform="scale(2 -1)" d="m0 0h3"/></g><defs><path d="M0 0h1v1h1"/></defs></svg>',
    '10,0 12,0 14,0 16,0',
    {},
  ],
  ['<polyline points="10,80 40,10 65,10"/>', '10,-80 40,-10 65,-10', { family: 'cubic-spline' }],
  ['<svg><polygon transform="rotate(90)" points="1,0 2,0 2,1"/></svg>', '0,-1 0,-2 -1,-2', { closed: true }],
])('%s keeps its shape', (file, points, settings) => {
  expect(read(file).drawing.points.join(' ')).toBe(points);
  expect(read(file).drawing).toMatchObject(settings);
});

test('no accepted file loses or gains a point', async () => {
  const number = fc.integer({ min: -9999, max: 9999 }).map((n) => n / 100);
  const points = fc.array(fc.tuple(number, number), { minLength: 2, maxLength: 9 });
  const point = fc.constantFrom(
    ([x, y]) => `${x},${y}`,
    ([x, y]) => `${x} ${y}`,
    ([x, y]) => `${comma(x)};${comma(y)}`,
    ([x, y]) => `${comma(x)} ${comma(y)}`,
    ([x, y]) => `(${x}, ${y})`,
    ([x, y]) => `[${x},${y}]`,
    ([x, y]) => `[${x.toFixed(2)} ${y.toFixed(2)}]`,
    ([x, y], i) => `P${i} = (${x}, ${y})`,
    ([x, y], i) => `p${i}\t${x}\t${y}`,
    ([x, y]) => `{"y": ${y}, "x": ${x}}`,
  );
  const between = fc.constantFrom('\n', '\r\n', '\n\n', ',\n', ';\n', '\n# 1, 2\n');
  const wrap = fc.constantFrom(['', ''], ['[', ']'], ['[\n', '\n]'], ['pts = [', '];'], ['np.array([', '])']);
  const [title, note] = [
    fc.constantFrom('', 'NACA 0012\n', 'Lab 3 (2026)\n', '# 4 5\n', 'Run 7, take 2\n'),
    fc.constantFrom('', '\n', '\nend', '\nmeasured on 3 May 2026'),
  ];
  let accepted = 0;
  const keepsAll = (wanted, write, gap, [open, close], above, below) => {
    const file = above + open + wanted.map(write).join(gap) + close + below;
    try {
      expect(read(file).drawing.points, file).toEqual(wanted);
      accepted++;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  };
  await fc.assert(fc.property(points, point, between, wrap, title, note, keepsAll), {
    seed: 10,
    numRuns: 5000,
  });
  expect(accepted).toBeGreaterThan(4000);
});
