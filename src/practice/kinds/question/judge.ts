// Each part is marked against its key, and then against the key that follows from the student's own earlier answers.
import { NO_NAMES, withValues, type Scope } from '../../answers/evaluate.ts';
import { namesIn } from '../../answers/expression.ts';
import type { Judged } from '../../answers/judge-grid.ts';
import { judgeAgainst } from '../../answers/judge.ts';
import { orRefusal, Unreadable } from '../../answers/limits.ts';
import { readAuthors, readFormula, readGrid } from '../../answers/read.ts';
import { asReference, isShape, type Asked } from '../../answers/wanted.ts';
import { BAD_SEED } from '../../drills/seed.ts';
import type { FormFields } from '../../progress/record.ts';
import { byParts } from '../../points.ts';
import { NOT_JUDGED, type Judgement } from '../../verdict.ts';
import { judge as judgeChoice, pickedIn } from '../choice/judge.ts';
import { rightScopes, variableNames, withFormula, withGrid, withPart } from './scope.ts';
import { isTyped, labelOf, variantOf, type PartKey, type PartSpec, type QuestionSpec } from './spec.ts';

export interface PartVerdict extends Judged {
  points: number;
  isBlank: boolean;
  /** The earlier parts that its value names, directly or through others. */
  uses: number[];
  /** Those of them that are wrong, and that its own answer may rest on. */
  slips: number[];
  /** It is not the key, but earns its points because it follows from an earlier answer that is wrong or rounded. */
  isFollowThrough?: boolean;
}

export interface QuestionJudgement extends Judgement {
  parts?: PartVerdict[];
}

type TypedPart = PartSpec & Asked;

export const isBlankIn = (part: PartSpec, fields: FormFields): boolean =>
  isTyped(part) ? textIn(part, fields).trim() === '' : pickedIn(part, fields).length === 0;

/** A part may be named "constructor", which every object has. */
export const textIn = ({ name }: PartSpec, fields: FormFields): string =>
  Object.hasOwn(fields, name) ? fields[name] : '';

const merged = (parts: readonly number[]): number[] => [...new Set(parts)].sort((a, b) => a - b);

const listed = (parts: readonly number[]): string => new Intl.ListFormat('en-GB').format(parts.map(labelOf));

/** The button may be far from the parts, so the verdict under it names them. */
function whatIsLeft(parts: readonly PartVerdict[]): string | undefined {
  if (parts.every(({ isBlank }) => isBlank)) return 'Answer a part first.';
  const [blank, faulty] = [true, false].map((is) =>
    [...parts.keys()].filter((i) => parts[i].state !== 'right' && parts[i].isBlank === is),
  );
  const rough = [...parts.keys()].filter((i) => parts[i].isFollowThrough && parts[i].slips.length === 0);
  const sentences = [
    rough.length > 0 && `Rounding has changed ${answersTo(rough)}.`,
    faulty.length > 0 && `Look again at ${listed(faulty)}.`,
    blank.length > 0 && `You have not answered ${listed(blank)} yet.`,
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}

function answersTo(parts: readonly number[]): string {
  return `your ${parts.length > 1 ? 'answers' : 'answer'} to ${listed(parts)}`;
}

/** What becomes of a part that is not its key. `slips` are the wrong answers that it rests on. */
function followingOn(
  byKey: Judged,
  byOwn: Judged | undefined,
  { slips, uses }: PartVerdict,
): Partial<PartVerdict> {
  if (byOwn?.state === 'right') {
    const message =
      slips.length > 0
        ? `It follows from ${answersTo(slips)}, and a slip costs you only once. This answer will change when you correct that one.`
        : `It follows from ${answersTo(uses)} as you gave it, but it is not the true value. Use more digits there to find that.`;
    return { ...byOwn, message, isFollowThrough: true };
  }
  if (slips.length === 0 || byKey.isClose) return byKey;
  const message = byOwn?.isClose
    ? byOwn.message
    : `It does not follow from ${answersTo(slips)} either. Correct that first.`;
  return { ...byKey, mistake: byKey.mistake ?? byOwn?.mistake, message };
}

/** The student's own scope with one more part: their answer, or if they have none, the one that would follow. */
function withAnswer(own: Scope, part: TypedPart, key: PartKey, text?: string): Scope | Unreadable {
  const { name, wanted } = part;
  return orRefusal(() => {
    if (text === undefined) return withPart(own, part, key.value);
    if (isShape(wanted)) return withGrid(own, name, readGrid(text, wanted));
    return withFormula(own, name, readFormula(text, variableNames(part)), variableNames(part), NO_NAMES);
  });
}

export function judge(
  spec: QuestionSpec,
  fields: FormFields,
  { student }: { student: string },
): QuestionJudgement {
  const variant = variantOf(spec, fields, student);
  if (variant === undefined) return BAD_SEED;
  const key = spec.keys[variant];
  if (!key) return NOT_JUDGED;
  const scopes = rightScopes(spec.parts, key);
  const parts: PartVerdict[] = [];
  let own = scopes[0];
  for (const [i, part] of spec.parts.entries()) {
    const partKey = key.parts[i];
    const base = { points: part.points, isBlank: isBlankIn(part, fields) };
    if (!isTyped(part)) {
      parts.push({
        ...judgeChoice({ ...part, correct: partKey.correct }, fields),
        ...base,
        uses: [],
        slips: [],
      });
      continue;
    }
    const named = namesIn(readAuthors(partKey.value, scopes[i], variableNames(part)));
    const direct = [...parts.keys()].filter((j) => named.includes(spec.parts[j].name));
    const uses = merged(direct.flatMap((j) => [j, ...parts[j].uses]));
    // A part that is its key passes no slip on.
    const slips = merged(
      direct.flatMap((j) => {
        const { state, isFollowThrough, slips: earlier } = parts[j];
        return state === 'wrong' ? [j, ...earlier] : state === 'open' || isFollowThrough ? earlier : [];
      }),
    );
    const text = textIn(part, fields);
    const judgeIn = (scope: Scope, mistakes = partKey.mistakes): Judged =>
      judgeAgainst(text, {
        value: partKey.value,
        mistakes,
        ...asReference(part.wanted),
        tolerance: part.tolerance,
        scope,
      });
    const byKey = judgeIn(scopes[i]);
    const verdict: PartVerdict = { ...byKey, ...base, uses, slips };
    if (byKey.state === 'wrong' && uses.length > 0) {
      // With the student's numbers, a named mistake may have no value although the part has one.
      const withMistakes = orRefusal(() => judgeIn(own));
      const byOwn = withMistakes instanceof Unreadable ? orRefusal(() => judgeIn(own, [])) : withMistakes;
      Object.assign(
        verdict,
        { mistake: undefined },
        followingOn(byKey, byOwn instanceof Unreadable ? undefined : byOwn, verdict),
      );
    }
    parts.push(verdict);
    // An answer that cannot be carried on with, such as "1,200", leaves the right one in its place.
    const next = withAnswer(own, part, partKey, verdict.state === 'open' ? undefined : text);
    own = next instanceof Unreadable ? withRight(own, scopes[i + 1], part.name) : next;
  }
  return { ...byParts(parts), parts, message: whatIsLeft(parts) };
}

function withRight(own: Scope, right: Scope, name: string): Scope {
  const [value, formula] = [right.values.get(name), right.formulas?.get(name)];
  if (formula) return withFormula(own, name, formula.expression, formula.variables, formula.scope);
  return withValues(own, [[name, value ?? []]]);
}
