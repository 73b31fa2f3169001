// What a kind of exercise must define. The compiler, the page and `splinebook mark` know exercises only through this.
import type { Field, Fields } from '../kit/fields.ts';
import type { AnyFigure, AnyState } from '../kit/figure.ts';
import type { Child, Part } from '../kit/part.ts';
import type { Registry } from '../kit/registry.ts';
import type { Drill } from './drills/problem.ts';
import type { AnyGoal } from './goal.ts';
import type { FormFields } from './progress/record.ts';
import type { AnyTask } from './task.ts';
import type { Judgement } from './verdict.ts';

/** A `sealed` homework page holds no key. An `instant` one marks, and holds no written solution. An `open` one holds all. */
export type Phase = 'sealed' | 'instant' | 'open';

/** The code that a course brings, by name. */
export interface CourseCode {
  figures: Registry<AnyFigure>;
  goals: Registry<AnyGoal>;
  drills: Registry<Drill>;
  tasks: Registry<AnyTask>;
}

/** An exercise as its author wrote it, with its props checked. */
export interface Written<Props, InnerProps> {
  props: Props & { id: string };
  inner: InnerProps[];
  /** The first figure that stands inside, if the kind `takesFigure`. */
  figure?: { name: string; props: AnyState };
  /** Its first code block and that block's language, if the kind `takesCode`. */
  code?: string;
  language?: string;
  /** If the kind has a `variation`: the inner tags as they come out with each set of variables. */
  variants?: Variant<InnerProps>[];
  /** Only in homework. */
  phase?: Phase;
}

/** What `vary` gives, by name. */
export type Values = Record<string, unknown>;

/** An inner tag with its props checked, and the tags inside it by their name. `source` is "file:line:column". */
export interface ReadTag<Props = AnyState> {
  props: Props;
  source?: string;
  inner: Record<string, ReadTag[]>;
}

export interface Variant<InnerProps = AnyState> {
  values: Values;
  tags: ReadTag<InnerProps>[];
}

/** What a kind defines if its content may use \var. Variants are counted from 0. */
export interface Variation<Spec, Props> {
  /** The variables of each variant. */
  roll(props: Props & { id: string }, phase?: Phase): Values[];
  /** A formula with each \var filled in. Throws a `PropError` if one has no value. */
  fill(tex: string, spec: Spec, variant: number, values: Values): string;
  /** The variant that the page is built with. In homework, none may be known until the student is. */
  first(spec: Spec): number | undefined;
  /** The spec with no key but that of one variant. */
  only(spec: Spec, variant?: number): Spec;
}

/** A tag that stands inside an exercise, such as <Option>. */
export interface InnerTag<Spec, Props> {
  name: string;
  props: Fields<Props>;
  /** The props that are Markdown, and are shown. */
  prose?: string[];
  /** What sealing removes: the whole tag, or some of its props. */
  key: 'whole' | string[];
  /** The tags that may stand inside it. Then <Hint> and <Solution> may too. */
  inner?: AnyInnerTag[];
  /** It is shown where it was written, among the words of the question. */
  staysInPlace?: boolean;
  /** Throws a `PropError` if it does not fit its exercise. */
  check?(props: Props, spec: Spec): void;
}

export type AnyInnerTag = Omit<InnerTag<unknown, AnyState>, 'props' | 'check'> & {
  props: Record<string, Field<unknown>>;
};

/** An inner tag, typeset. */
export interface InnerView {
  content: Part;
  /** The content as the label of a control, which a screen reader can read even if it holds maths. */
  label: Part;
  /** Its `prose` props. */
  prose: Record<string, Part>;
  inner: Record<string, InnerView[]>;
  hints?: Part;
  solution?: Part;
}

/** What a view is drawn with. */
export interface ViewContext {
  course: CourseCode;
  number: string;
  phase?: Phase;
  inner: InnerView[];
  maths(tex: string): Part;
  /** A place whose content changes with the variant. */
  varied(make: (variant: number) => Child): Part;
}

/** What a kind adds to the form that every exercise has. */
export interface View {
  /** Its heading, if the author gives none. */
  title?: string;
  /** What stands for each inner tag that `staysInPlace`. */
  inPlace?: Part[];
  /** The fields. All that have a `name` are saved, and go to the judge. */
  answer?: Child;
  /** The label of the main button. Left out, it is "Check" wherever there is a key to check by. */
  submit?: string;
  buttons?: Child;
  feedback?: Child;
  result?: Child;
  /** Goes under the author's solution. */
  key?: Child;
}

/** What a judge may know beside the fields. */
export interface JudgeContext<Spec> {
  course: CourseCode;
  /** The ID, in homework. */
  student: string;
  /** The exercises of the same kind that come before this one, with the student's answers. */
  earlier: { spec: Spec; fields: FormFields }[];
  /** Runs a job for a code cell where it can do no harm. Both the job and its results are JSON. */
  runSafely(job: string): Promise<string>;
}

export interface ReportContext<Spec> extends JudgeContext<Spec> {
  /** The words of each inner tag. */
  innerWords: string[];
  /** For each inner tag, the words of the tags inside it, by their name. */
  deeperWords?: Record<string, string[]>[];
}

/** Reads a prop before the page is run: its text, `true` if it is there but is not plain text, or else nothing. */
export type PlainProp = (name: string) => string | true | undefined;

type OrLater<T> = T | Promise<T>;

/** A `Spec` is all that the judge and the controller need to know of one exercise. It is JSON, and the page holds it. */
export interface Kind<Spec, Props, InnerProps> {
  /** Its folder in kinds/, which also has its `controller.ts`. */
  folder: string;
  /** Beside `id`, `title` and `points`, which every exercise has. */
  props(course: CourseCode): OrLater<Fields<Props>>;
  /** The props that can change without changing what a student is asked. */
  unaskedProps?: string[];
  inner?: InnerTag<Spec, InnerProps>;
  variation?: Variation<Spec, Props>;
  /** What it is worth, if that is not just its prop `points`. */
  pointsOf?(spec: Spec): number;
  takesFigure?: boolean;
  takesCode?: boolean;
  /** The course's code that it uses, such as "goals/at-the-top". */
  uses?(prop: PlainProp): string[];
  /** It is never right or wrong. In homework, it is marked by hand. */
  isUnmarked?(prop: PlainProp): boolean;
  /** Throws a `PropError` for what the author must mend, or an `AggregateError` of several. */
  read(written: Written<Props, InnerProps>, course: CourseCode): OrLater<Spec>;
  /** The spec without its key. */
  seal(spec: Spec): Spec;
  view(spec: Spec, context: ViewContext): OrLater<View>;
  /** It reads no page and stores nothing. A sealed spec gives `NOT_JUDGED`. */
  judge(spec: Spec, fields: FormFields, context: JudgeContext<Spec>): OrLater<Judgement>;
  /** The student's answer as plain text, for the instructor's report. It is empty if the exercise was left blank. */
  answerIn(spec: Spec, fields: FormFields, context: ReportContext<Spec>): OrLater<string>;
  /** For that report: why an answer is not right, and the named mistakes in it. Left out, the judge's message is used. */
  explain?(
    spec: Spec,
    fields: FormFields,
    judgement: Judgement,
    context: ReportContext<Spec>,
  ): OrLater<{ remark?: string; mistakes: string[] }>;
}

export type AnyKind = Omit<Kind<unknown, AnyState, AnyState>, 'props'> & {
  props(course: CourseCode): OrLater<Record<string, Field<unknown>>>;
};

/** Checks a definition against its own types, and then hides them from the code that handles every kind. */
export const defineKind = <Spec, Props = object, InnerProps = object>(
  kind: Kind<Spec, Props, InnerProps>,
): AnyKind => kind as AnyKind;
