// What `check` says of questions, plots, cells and drills that are at fault.
import { beforeAll, expect, test } from 'vitest';
import { refusalOf } from '../support/course.ts';

const r = String.raw;
const A = 'vary={(dice) => ({ a: dice.between(0, 3) })}';
const question = (inside, props = A) => `<Question id="ID" ${props}>\n${inside}\n</Question>`;
const PART = '<Part name="x" value="a">X</Part>';
const WITH_ZERO = 'in variant \\d, where a = 0, ';

/** What is typed, the line of the fault, and what the author is told. */
const FAULTS = [
  [
    question('<Part name="x" value="1/a">X</Part>'),
    2,
    `<Part>: ${WITH_ZERO}the value "1/a" cannot be read. That divides by zero`,
  ],
  [
    question('<Part name="x" value="a^2">\nX\n<Mistake value="3a">No.</Mistake>\n</Part>'),
    4,
    r`<Mistake>: in variant \d, where a = [03], the mistake "3a" is the right answer`,
  ],
  [
    question(
      '<Part name="x" value="t^2 + a" variables={["t"]}>\nX\n<Mistake value="t^2 - a">No.</Mistake>\n</Part>',
    ),
    4,
    `${WITH_ZERO}the mistake`,
  ],
  [
    question(
      '<Part name="x" value="100 + a" tolerance="1%">\nX\n<Mistake value="100.5">No.</Mistake>\n</Part>',
    ),
    4,
    'is the right answer',
  ],
  [
    question(`Words.\n\n$\\var{1/a}$\n\n${PART}`),
    4,
    r`${WITH_ZERO}\\var\{1/a\} cannot be worked out. That divides by zero`,
  ],
  [question(`$\\var{b}$\n${PART}`), 2, '“b” was not understood. The names here are a, x'],
  [question(`$\\var{a} \\oops$\n${PART}`), 2, r`unknown TeX command \\oops`],
  [question(`Let {a} be.\n${PART}`), 2, r`For a variable, write \\var\{a\}`],
  [question(`<Exact value={a} />\n\n${PART}`), 2, 'Only a figure, a part'],
  [question(`<ArchPoint t={a} />\n\n${PART}`), 2, r`<ArchPoint>: in variant \d, where a = [23], t must be`],
  [question('<Part name="x" value={b}>X</Part>'), 1, 'a prop uses b, which vary does not give. It gives a'],
  [
    question('<Part name="x" value="y">X</Part>\n<Part name="y" value="1">Y</Part>'),
    2,
    '“y” was not understood',
  ],
  [question(`${PART}\n${PART}`), 3, 'the name "x" is used twice'],
  [question('<Part name="seed" value="1">X</Part>'), 2, 'the page itself uses the name "seed"'],
  [question('<Part name="x">X</Part>'), 2, 'it needs a value'],
  [question('<Part name="x" value="1" tolerance="one">X</Part>'), 2, 'tolerance must be an amount'],
  [question('<Part name="x" value={Array(a + 1).fill(1)}>X</Part>'), 2, 'Keep one shape'],
  [
    question(
      '<Part name="x">\nX\n<Option correct={a > 0} why="a">A</Option>\n<Option why="b">B</Option>\n</Part>',
    ),
    2,
    `${WITH_ZERO}it needs two or more options, and a right one`,
  ],
  [question('No parts.'), 1, 'it has no parts'],
  [
    question(PART, 'vary={(dice) => ({ a: 1 / dice.between(0, 3) })}'),
    1,
    'a has no value. Perhaps vary divides by zero',
  ],
  [question(PART, 'vary={() => ({ a: Math.random() })}'), 1, 'Take every number from dice'],
  [question(PART, 'vary={(dice) => { a: dice.between(0, 3) }}'), 1, 'put brackets round the braces'],
  [
    question(PART, 'vary={(dice) => ({ a: dice.roll(6) })}'),
    1,
    'vary fails while it makes variant 1: dice.roll is not a function',
  ],
  [
    question(PART, 'vary={(dice) => ({ a: dice.between(0.1, 0.9) })}'),
    1,
    'dice.between takes two whole numbers',
  ],
  [question('<Part name="x" value={a^2}>X</Part>'), 2, r`\^ is not a power`],
  [question(`$\\var{A}$\n${PART}`), 2, '“A” was not understood'],
  [question('<Part name="x" value="a t">X</Part>'), 2, 'For a formula, add variables'],
  [PART, 1, '<Part> stands alone. Put it inside <Question>'],
  [r`Here $\var{a}$.`, 1, 'works only inside one'],

  [
    '<Plot x={[0, 1]}\n  draw={() => {\n    const p = [];\n    return [(x) => p[0].y];\n  }} />',
    4,
    '<Plot>: draw fails: Cannot read',
  ],
  [
    'export const f = (x) => {\n  return x.y.z;\n};\n\n<Plot x={[0, 1]} draw={() => [f]} />',
    2,
    '<Plot>: draw fails',
  ],
  [
    "import { bezier } from 'splinebook/engine';\n\n<Plot x={[0, 1]} draw={() => [\n  bezier([]),\n]} />",
    4,
    'draw fails: points',
  ],
  [
    '<Plot x={[0, 1]} sliders={{ n: { min: 0, max: 9, step: 1 } }} draw={({ n }) => [\n  n === 7 ? n.a.b : (x) => x,\n]} />',
    2,
    'draw fails with n = 7',
  ],
  [
    '<Plot x={[0, 1]} draw={() => [\n  (x) => x,\n  (x) => sin(x),\n]} />',
    3,
    '<Plot> uses sin, which is not defined',
  ],
  ['<Plot x={[0, 1]}\n  draw={() => { [(x) => x]; }} />', 2, 'it needs "return"'],
  ['<Plot x={[0, 1]} draw={({ n }) => [(x) => x ** n]} />', 1, 'a function with no value anywhere'],
  ['<Plot x={[0, 1]} draw={() => [[1, 2, 3]]} />', 1, 'a list of 3 numbers'],
  ['<Plot x={[0, 1]} draw={() => [{ plot: Math.sin, colour: 1 }]} />', 1, 'the unknown option "colour"'],
  [
    r`<Plot x={[0, 1]} draw={() => [{ plot: Math.sin, label: '$\\binom{n}{k}$' }]} />`,
    1,
    r`cannot hold \\binom`,
  ],
  [
    r`<Plot x={[0, 1]} draw={() => [{ plot: Math.sin, label: '$\frac{1}{2}$' }]} />`,
    1,
    'has lost a backslash',
  ],
  [r`<Plot x={[0, 1]} draw={() => [{ plot: Math.sin, label: '$\sin x$' }]} />`, 1, 'has lost a backslash'],
  ['<Plot x={[0, 1]} draw={() => [\n  (x) => x^2,\n]} />', 2, r`\^ is not a power`],
  [
    'A {b}.\n\n<Plot x={[0, 1]} draw={() => [\n  (x) => -x**2,\n]} />',
    4,
    'the prop draw is not valid JavaScript.* For minus a power',
  ],
  ['<Plot x={[0, 1]} draw={() => [\n  (x) => x,\n} />', 3, 'the prop draw is not valid JavaScript'],
  [
    '<Plot x={[0, 1]} draw={() => [\n  { plot: (x) => x, line: true },\n]}>A caption.</Plot>',
    3,
    'must end its last line',
  ],
  ['<Plot draw={() => [Math.sin]} />', 1, 'x is missing'],
  ['<Plot x={[0, 1]} log="x" draw={() => [Math.sin]} />', 1, 'x must start above 0'],
  [
    '<Plot x={[0, 1]} sliders={{ n: { min: 0, max: 1, start: 2 } }} draw={() => []} />',
    1,
    'the start of the slider n',
  ],
  [
    '<Plot x={[0, 1]} sliders={{ n: { min: 0, max: 1 } }} draw={() => []} />\n\n<Try m={1}>Go</Try>',
    3,
    'there is no prop "m"',
  ],

  [
    '<CodeCell id="ID" task="horner">\n\n```python\ndef horner(a, b, c, d, t):\n    return d\n```\n\n</CodeCell>',
    1,
    'JavaScript only, but its code block is marked "python"',
  ],
  ['<CodeCell id="ID">\n\n```ts\nconst a: number = 1;\n```\n\n</CodeCell>', 1, 'marked "ts"'],
  ['<CodeCell id="ID">\n\n```matlab\nx = 1;\n```\n\n</CodeCell>', 1, 'marked "matlab"'],
];

const drill = (question, more = '') =>
  `export default { title: 'A', make: () => ({ question: [${question}], parts: [{ label: 'x', value: 1, ${more} }], solution: [] }) };`;

let listed;
beforeAll(async () => {
  const pages = FAULTS.map(([text], i) => [`content/fault-${i}.mdx`, text.replaceAll('"ID"', `"q${i}"`)]);
  listed = (
    await refusalOf('question-faults', {
      ...Object.fromEntries(pages),
      'content/sound.mdx': [
        question(
          '<Part name="x" value="1/a">$\\var{1/a}$</Part>',
          'vary={(dice) => { const a = dice.between(0, 3); return a > 0 && { a }; }}',
        ),
        '<CodeCell id="plain">\n\n```ts\nconst a = 1;\n```\n\n</CodeCell>',
      ].join('\n\n'),
      'drills/latex.ts': drill(r`'Find $\\frac{1}{2}$.'`),
      'drills/escaped.ts': drill(r`'Find $\frac{1}{2}$.'`),
      'drills/stray.ts': drill("'Find it.'", "hint: 'Look.'"),
      'drills/sound.ts': drill("'Find $x^2$.'", 'points: 2'),
    })
  ).split('\n');
});

test.each(FAULTS.map((fault, i) => [...fault, i]))('%j is a fault on line %i', (_, line, problem, i) =>
  expect(listed.filter((message) => message.startsWith(`content/fault-${i}.mdx:`))).toEqual([
    expect.stringMatching(new RegExp(`^[^:]*:${line}:\\d+: .*${problem}`)),
  ]),
);

test('a drill is told of LaTeX and of what its parts ignore, and sound files of nothing', () =>
  expect(listed.filter((message) => !message.startsWith('content/fault-'))).toEqual([
    expect.stringMatching(/^drills\/escaped.ts:1:1: a drill's text is not LaTeX, so \\frac would/),
    expect.stringMatching(/^drills\/latex.ts:1:1: a drill's text is not LaTeX, so \\frac would/),
    expect.stringMatching(/^drills\/stray.ts:1:1: warning: .* no "hint"/),
  ]));
