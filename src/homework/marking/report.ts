// One page that needs nothing else: what to teach again, what to mark by hand, and every answer.
import { mean } from 'd3-array';
import { pointsOf } from './csv.ts';
import type { Mark, Marked, Question, Refusal } from './types.ts';

class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

const escaped = (value: unknown): string =>
  value instanceof Markup
    ? value.text
    : Array.isArray(value)
      ? value.map(escaped).join('')
      : String(value === false ? '' : (value ?? '')).replace(
          /[&<>"']/g,
          (sign) => `&#${sign.charCodeAt(0)};`,
        );

/** All that is put in is text, unless it was made by this. */
const markup = (fixed: TemplateStringsArray, ...values: unknown[]): Markup =>
  new Markup(String.raw({ raw: fixed }, ...values.map(escaped)));

const STYLE = new Markup(`:root{color-scheme:light dark;font:16px/1.5 system-ui,sans-serif}
body{max-width:56rem;margin:2rem auto;padding:0 1rem;overflow-wrap:anywhere}h2{margin-top:2em}
table{width:100%;border-collapse:collapse}td,th{padding:.4rem .8rem .4rem 0;border-top:1px solid #8884;text-align:left;vertical-align:top}
th{font-weight:600;min-width:7em}pre{margin:0;white-space:pre-wrap;font-size:.875rem}small{opacity:.75}summary{padding:.25rem 0;cursor:pointer}
svg{display:block;width:100%;min-width:7rem;height:1.4rem}.figure{white-space:nowrap}.chart td:nth-child(2){width:45%}
rect{fill:#8883}rect.right{fill:#1a8a6a}rect.partly{fill:#9ed3c0}rect.wrong{fill:#e09a3c}`);
const MOST_SHOWN = 20_000;

const nameOf = ({ title, id }: Question, i: number): string => `${i + 1}. ${title || id}`;
const given = ({ answer }: Mark): Markup =>
  markup`<pre>${answer.slice(0, MOST_SHOWN)}${answer.length > MOST_SHOWN && '… The rest is in the file.'}</pre>`;

function bar(question: Question, i: number, rows: readonly Marked[]): Markup {
  const share = (state: Mark['state']): number =>
    mean(rows, ({ marks }) => (marks[i].state === state ? 100 : 0)) ?? 0;
  const [right, partly, wrong] = [share('right'), share('partly right'), share('wrong')];
  return markup`<tr><th scope="row">${nameOf(question, i)}</th><td><svg role="img" aria-label="${Math.round(right)}% right, ${partly > 0 && `${Math.round(partly)}% partly right, `}${Math.round(wrong)}% wrong"><rect width="100%" height="100%"/><rect class="wrong" width="${right + partly + wrong}%" height="100%"/>${partly > 0 && markup`<rect class="partly" width="${right + partly}%" height="100%"/>`}<rect class="right" width="${right}%" height="100%"/></svg></td><td class="figure">${Math.round(right)}% right${partly > 0 && `, ${Math.round(partly)}% partly`}</td></tr>`;
}

function commonest(questions: readonly Question[], rows: readonly Marked[]): Markup {
  const tallies = questions.flatMap((question, i) =>
    [
      ...Map.groupBy(
        rows.flatMap(({ marks }) => marks[i].mistakes ?? []),
        (words) => words,
      ),
    ].map(([words, { length }]) => ({ name: nameOf(question, i), words, length })),
  );
  const lines = tallies
    .sort((a, b) => b.length - a.length)
    .slice(0, 15)
    .map(
      ({ name, words, length }) =>
        markup`<tr><td class="figure">${length} of ${rows.length}</td><th scope="row">${name}</th><td>${words}</td></tr>`,
    );
  return lines.length > 0
    ? markup`<table>${lines}</table>`
    : markup`<p>Nobody made a mistake that has a name.</p>`;
}

function byHand(question: Question, i: number, rows: readonly Marked[]): Markup {
  const answered = rows.filter(({ marks }) => marks[i].state === 'by hand');
  return markup`<details><summary>${nameOf(question, i)}: out of ${question.points}, answered by ${answered.length}</summary><table>${answered.map(({ student, marks }) => markup`<tr><th scope="row">${student}</th><td>${given(marks[i])}</td></tr>`)}</table></details>`;
}

export function report(
  title: string,
  questions: readonly Question[],
  rows: readonly Marked[],
  refusals: readonly Refusal[],
): string {
  const outOf = pointsOf(questions.filter(({ isByHand }) => !isByHand));
  const meanScore = mean(rows, ({ score }) => score) ?? 0;
  const answers = rows.map(
    ({ student, score, file, marks }) =>
      markup`<details><summary>${student}: ${score} of ${outOf}</summary><small>${file}</small><table>${marks.map(
        (mark, i) =>
          markup`<tr><th scope="row">${nameOf(questions[i], i)}</th><td class="figure">${mark.state}${mark.state === 'partly right' && `: ${Number(mark.points.toFixed(2))} of ${questions[i].points}`}</td><td>${given(mark)}<small>${mark.remark?.slice(0, 1000)}</small></td></tr>`,
      )}</table></details>\n`,
  );
  return markup`<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"><title>Marks: ${title}</title><style>${STYLE}</style>
<main><h1>${title}</h1><p>Marked: ${rows.length}. Not marked: ${refusals.length}. The mean score is ${Number(meanScore.toFixed(2))} of ${outOf}.</p>
${refusals.length > 0 && markup`<h2>Files that were not marked</h2><table>${refusals.map(({ file, cause }) => markup`<tr><th scope="row">${file}</th><td>${cause}</td></tr>`)}</table>`}
<h2>How each question went</h2><p>From the left, each bar shows the right answers in green, the partly right ones in pale green, the wrong ones in amber, and the blanks in grey.</p>
<table class="chart">${questions.map((question, i) => !question.isByHand && bar(question, i, rows))}</table>
<h2>The commonest mistakes</h2>${commonest(questions, rows)}
${questions.some(({ isByHand }) => isByHand) && markup`<h2>To mark by hand</h2><p>These are not in the scores.</p>${questions.map((question, i) => question.isByHand && byHand(question, i, rows))}`}
<h2>Each student’s answers</h2>${answers}</main></html>\n`.text;
}
