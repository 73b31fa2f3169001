const r = String.raw;
const FENCE = '```';

export const sheetWith = (homework, prefix = 'q') => r`---
title: Week <1>
homework: ${homework}
---

<Answer id="${prefix}-number" value="8641/7" points={2}>
  A number?
  <Mistake value="9753/11">Upside zebra.</Mistake>
  <Hint>Think.</Hint>
  <Solution>Secret walrus[^n] ![](walrus.svg), [notes](walrus.pdf), [more](/walrus.txt).</Solution>
</Answer>

<Formula id="${prefix}-formula" value="4321t^2">A formula?</Formula>

<Choice id="${prefix}-choice">
  Which?
  <Option why="Wrong yak.">Left</Option>
  <Option correct why="Right yak.">Middle</Option>
</Choice>

<Construct id="${prefix}-top" goal="own-top">Slide it.<ArchPoint t={0.1} /></Construct>

<Drill id="${prefix}-drill" kind="own-sum" points={1.5} />

<CodeCell id="${prefix}-code" task="own-twice" points={3}>

${FENCE}js
function twice(x) {}
${FENCE}

<Solution>Secret narwhal.</Solution>
</CodeCell>

<Exercise id="${prefix}-essay" points={4}>Why?<Solution>Secret okapi.</Solution></Exercise>

[^n]: Secret tapir.
`;

export const COURSE = {
  'content/walrus.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><title>Secret walrus</title></svg>',
  'content/walrus.pdf': 'Secret walrus',
  'public/walrus.txt': 'Secret walrus',
  'goals/own-top.ts': `export default { figure: 'arch-point', about: '', fault: ({ t }) => (t === 1 ? undefined : 'Secret ibex'), solve: () => ({ t: 1 }) };`,
  'tasks/own-twice.ts': `export default { signature: 'twice(x)', reference: (x) => 2 * x, cases: () => [[1], [-3], [97531]] };`,
  'drills/own-sum.ts': `export default { title: 'A sum', make(dice) {
    const [a, b] = [dice.between(100, 999), dice.between(100, 999)];
    return { question: ['Add ' + a + ' and ' + b + '.'], parts: [{ label: 'Sum', value: a + b }], solution: ['Worked: ' + (a + b)] };
  } };`,
};
