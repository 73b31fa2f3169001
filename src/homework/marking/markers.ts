// Marks one answer of each kind, with the judges that the page uses. It runs among the course's own modules.
import drills from 'virtual:splinebook/drills';
import figures from 'virtual:splinebook/figures';
import goals from 'virtual:splinebook/goals';
import { spokenContent } from '../../kit/display/text.ts';
import { readState } from '../../kit/figure.ts';
import { judgeAgainst } from '../../practice/answers/judge.ts';
import type { Given } from '../../practice/answers/given.ts';
import { asWritten } from '../../practice/answers/written.ts';
import { makeProblem } from '../../practice/drills/problem.ts';
import { judgePart } from '../../practice/drills/view.ts';
import { seedFor } from '../student.ts';
import { cell } from './code-marker.ts';
import { BLANK, verdict, type Marker, type Question, type Tools } from './types.ts';

function typed({ kind, props, parts }: Question): Marker {
  const variable = kind === 'Formula' ? String(props.variable ?? 't') : undefined;
  const mistakes = parts.map((part) => asWritten(part.props.value as Given));
  const reference = { value: asWritten(props.value as Given), variable, mistakes };
  return async ({ answer = '' }) => {
    if (answer.trim() === '') return BLANK;
    const { state, message, mistake = -1 } = judgeAgainst(answer, reference);
    const named = parts[mistake]?.words;
    return {
      ...verdict(answer, state === 'right' ? undefined : (named ?? spokenContent(message))),
      mistakes: named ? [named] : [],
    };
  };
}

function choice({ parts }: Question): Marker {
  const isSeveral = parts.filter(({ props }) => props.correct).length > 1;
  return async (fields) => {
    const picked = parts.filter((_, i) => fields[isSeveral ? `option${i + 1}` : 'option'] === String(i + 1));
    if (picked.length === 0) return BLANK;
    const off = parts.filter((part) => picked.includes(part) !== Boolean(part.props.correct));
    const mistakes = off.flatMap((part) =>
      picked.includes(part) ? `Chose: ${part.words}` : isSeveral ? `Left out: ${part.words}` : [],
    );
    return {
      ...verdict(picked.map(({ words }) => words).join('\n'), off.length > 0 ? '' : undefined),
      mistakes,
    };
  };
}

async function construction({ props, figure: given = {} }: Question): Promise<Marker> {
  const goal = await goals.load(String(props.goal));
  const figure = await figures.load(goal.figure);
  const start = readState(
    figure,
    Object.fromEntries(Object.entries(given).filter(([name]) => name in figure.fields)),
  );
  return async ({ figure: changes = '{}' }) => {
    if (changes === '{}') return BLANK;
    const fault = goal.fault(readState(figure, JSON.parse(changes), start), start);
    return verdict(changes, fault ? spokenContent(fault) : undefined);
  };
}

async function drill({ id, props }: Question): Promise<Marker> {
  const kind = await drills.load(String(props.kind));
  return async (fields, { student }) => {
    const { question, parts } = makeProblem(kind, seedFor(student, id));
    const texts = parts.map((_, i) => fields[`part${i}`] ?? '');
    if (texts.every((text) => text.trim() === '')) return BLANK;
    const verdicts = parts.map((part, i) => judgePart(part, texts[i]));
    const given = parts.map(
      (part, i) =>
        `${spokenContent(part.label)}: ${'options' in part && texts[i] ? spokenContent(part.options[Number(texts[i])]) : texts[i]}`,
    );
    const faults = verdicts.filter(({ state }) => state !== 'right');
    return {
      ...verdict(
        given.join('\n'),
        faults.length > 0
          ? [...faults.map(({ message }) => message), 'The problem:', ...question]
              .map(spokenContent)
              .join(' ')
          : undefined,
      ),
      mistakes: faults.flatMap(({ mistake, message }) =>
        mistake === undefined ? [] : spokenContent(message),
      ),
    };
  };
}

function byHand({ props }: Question): Marker {
  return async ({ answer, code = '' }) => {
    const given = answer ?? (code === props.code ? '' : code);
    return given.trim() === '' ? BLANK : { state: 'by hand', answer: given };
  };
}

const MARKERS: Record<string, (question: Question, tools: Tools) => Marker | Promise<Marker>> = {
  Answer: typed,
  Formula: typed,
  Choice: choice,
  Construct: construction,
  Drill: drill,
  CodeCell: cell,
};

export async function markerFor(question: Question, tools: Tools): Promise<Marker> {
  const mark = await (question.isByHand ? byHand : MARKERS[question.kind])(question, tools);
  // No page writes such an answer, so the file has been edited. That must not stop the others being marked.
  return (fields, handIn) =>
    mark(fields, handIn).catch((error) =>
      verdict(Object.values(fields).join('\n'), `It could not be read: ${error}`),
    );
}
