// What `splinebook check` finds wrong with an author's drill.
import { range } from 'd3-array';
import { spokenContent } from '../../kit/display/text.ts';
import { makeProblem, type Drill } from './problem.ts';

const SEEDS = 50;
const BLANK_KEYS = ['label', 'value', 'mistakes', 'points'];
const PICK_KEYS = ['label', 'options', 'correct', 'help', 'points'];

function problemsWith(drill: Drill, seed: number): { problem: string; isWarning?: boolean }[] {
  const { question, parts, solution } = makeProblem(drill, seed);
  const texts = parts.flatMap((part) =>
    'value' in part
      ? [part.label, ...(part.mistakes ?? []).map(([, help]) => help)]
      : [
          part.label,
          ...part.options,
          ...part.options.flatMap((_, i) => (i === part.correct ? [] : part.help(i))),
        ],
  );
  // In a JavaScript string, one backslash turns \frac into a form feed and "rac".
  const [tex] =
    /\\[a-zA-Z]+|[\b\t\v\f][a-z]+/.exec(spokenContent([drill.title, question, texts, solution])) ?? [];
  const stray = parts.flatMap((part) =>
    Object.keys(part).filter((key) => !('value' in part ? BLANK_KEYS : PICK_KEYS).includes(key)),
  );
  const hasBadPoints = parts.some(({ points = 1 }) => !(Number.isFinite(points) && points >= 0));
  return [
    tex && {
      problem: `a drill's text is not LaTeX, so ${JSON.stringify(tex).slice(1, -1).replace('\\\\', '\\')} would be printed as it is. Type the sign itself, use value() from splinebook/kit for a fraction, or write a <Question>, which takes all of LaTeX.`,
    },
    hasBadPoints && { problem: 'the points of a part must be a number, 0 or more.' },
    stray.length > 0 && {
      problem: `a part of a drill has no "${stray[0]}", so that is ignored. A <Question> has more to offer.`,
      isWarning: true,
    },
  ].filter((found) => typeof found === 'object');
}

/** Each problem once. */
export function problemsOfDrill(drill: Drill): { problem: string; isWarning?: boolean }[] {
  const found = range(1, SEEDS + 1).flatMap((seed) => {
    try {
      return problemsWith(drill, seed);
    } catch (error) {
      return [
        {
          problem: `with some seeds, the drill fails: ${error instanceof Error ? error.message : error}.`,
          isWarning: true,
        },
      ];
    }
  });
  return [...new Map(found.map((item) => [item.problem, item])).values()];
}
