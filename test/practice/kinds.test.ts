import { describe, expect, test } from 'vitest';
import { KINDS } from '../../src/compiler/tree/exercise-tags.ts';
import { spokenContent } from '../../src/kit/index.ts';
import { MarkupMixer } from '../../src/kit/static.ts';
import { contextFor, EXAMPLES, read, RIGHT_MIX, sumAsked } from '../support/exercises.ts';

async function judged(tag, fields, context) {
  const { kind, spec } = await read(tag);
  const { state, score, message, mistake } = await kind.judge(spec, fields, contextFor(context));
  return { state, score, mistake, says: spokenContent(message) };
}

test('every kind has an example here', () =>
  expect(Object.keys(EXAMPLES).sort()).toEqual([...KINDS.keys()].sort()));

describe.each(Object.entries(EXAMPLES))('<%s>', (_, { tag, right, wrong, secret }) => {
  test('gives all for a right answer, and nothing for a wrong one or for none', async () => {
    const [good, bad] = right ? ['right', 'wrong'] : ['open', 'open'];
    expect(await judged(tag, right ?? wrong)).toMatchObject({ state: good, score: right ? 1 : 0 });
    expect(await judged(tag, wrong)).toMatchObject({ state: bad, score: 0 });
    expect((await judged(tag, {})).score).toBe(0);
  });

  test('tells an answer from a blank', async () => {
    const { kind, spec } = await read(tag);
    const given = await Promise.all([{}, wrong].map((fields) => kind.answerIn(spec, fields, contextFor())));
    expect(given).toEqual(['', expect.stringMatching(/\S/)]);
  });

  test('has no key in its page, and judges nothing, once it is sealed', async () => {
    const { kind, spec } = await read({ ...tag, phase: 'sealed' });
    const pageOf = async (shown) => {
      const mixer = new MarkupMixer();
      const inner = tag.inner?.map(() => ({ prose: {}, inner: { Mistake: [] } })) ?? [];
      const phase = shown === spec ? undefined : 'sealed';
      const view = await kind.view(shown, {
        ...contextFor(),
        inner,
        phase,
        maths: (tex) => mixer.part(tex),
        varied: (make) => make(0),
      });
      return JSON.stringify(shown) + mixer.markup([view.inPlace, view.answer, view.buttons, view.key]);
    };
    if (secret)
      expect([await pageOf(spec), await pageOf(kind.seal(spec))].map((page) => secret.test(page))).toEqual([
        true,
        false,
      ]);
    expect(await kind.judge(kind.seal(spec), right ?? wrong, contextFor())).toEqual({
      state: 'open',
      score: 0,
    });
  });
});

test.each([
  [{ option1: '1', option3: '3' }, 'right', ''],
  [{ option1: '1' }, 'wrong', 'but there is more'],
  [{ option1: '1', option2: '2' }, 'wrong', 'Read the reason'],
  [{ option1: '1', option2: '2', option3: '3' }, 'wrong', 'Read the reason'],
  [{ option1: '3', option3: '1', option: '1' }, 'open', 'Choose an answer'],
])('with several right options, %j is %s', async (fields, state, says) => {
  const inner = [true, false, true].map((correct) => ({ correct, why: '' }));
  expect(await judged({ tag: 'Choice', inner }, fields)).toMatchObject({
    state,
    says: expect.stringContaining(says),
  });
});

test('a typed answer names its mistake, and is not wrong for being unreadable', async () => {
  const { tag } = EXAMPLES.Answer;
  expect(await judged(tag, { answer: '28/23' })).toMatchObject({ state: 'wrong', mistake: 1 });
  expect(await judged(tag, { answer: '(23/28' })).toMatchObject({ state: 'open', score: 0 });
});

test('a construction starts from its author’s props', async () => {
  // This arch is highest at t = 1/2.
  const at = (t) => ({ ...EXAMPLES.Construct.tag, figure: { figure: 'arch-point', t } });
  expect([(await judged(at(0.5), {})).state, (await judged(at(0.2), {})).state]).toEqual(['right', 'wrong']);
});

describe('a drill', () => {
  const { tag } = EXAMPLES.Drill;

  test('follows the seed that is typed, and refuses what is no seed', async () => {
    expect((await judged(tag, { ...sumAsked(12), seed: ' 12 ' })).state).toBe('right');
    expect((await judged(tag, { ...sumAsked(7), seed: '12' })).state).toBe('wrong');
    for (const seed of ['', '-1', '1000000'])
      expect(await judged(tag, { seed })).toMatchObject({
        state: 'open',
        says: expect.stringContaining('The seed'),
      });
  });

  test('is right only when all its parts are', async () => {
    const right = sumAsked(7);
    const states = await Promise.all(
      [{ part0: '0' }, { part1: '1' }, { part1: '' }, { part0: '0', part1: '' }].map(
        async (change) => (await judged(tag, { ...right, ...change })).state,
      ),
    );
    expect(states).toEqual(['wrong', 'wrong', 'open', 'wrong']);
  });

  test('with `partial`, or with points on its parts, gives each part its marks', async () => {
    const half = { ...sumAsked(7), part1: '1' };
    const partial = { ...tag, props: { ...tag.props, partial: true } };
    expect(await judged(partial, half)).toMatchObject({ state: 'partial', score: 0.5 });
    expect(await judged(tag, half)).toMatchObject({ state: 'wrong', score: 0 });
    const parts = [3, 1].map((points) => ({ label: 'A', value: 1, points }));
    const course = { drills: { load: async () => ({ make: () => ({ parts }) }) } };
    expect((await judged(tag, { part0: '1', part1: '2' }, { course })).score).toBe(0.75);
  });

  test('in homework takes its seed from the student and the exercise, whatever is handed in', async () => {
    // 1,000,000 + FNV-1a("ada\nq") mod 2,000,000,000.
    const fields = { ...sumAsked(1_495_855_062), seed: '7' };
    const states = await Promise.all(
      [
        ['q', ' ADA '],
        ['q', 'Bo'],
        ['r', 'Ada'],
      ].map(
        async ([id, student]) => (await judged({ ...tag, id, phase: 'instant' }, fields, { student })).state,
      ),
    );
    expect(states).toEqual(['right', 'wrong', 'wrong']);
  });
});

describe('a code cell', () => {
  const { tag } = EXAMPLES.CodeCell;

  test.each([
    ['x * (1 + 1e-12)', 'right'],
    ['x * (1 + 1e-7) + 1e-7', 'wrong'],
    ['String(x)', 'wrong'],
    ['NaN', 'wrong'],
  ])('that gives %s for each number x is %s', async (change, state) => {
    const code = `${RIGHT_MIX.replace('mix', 'exact')} const mix = (...args) => exact(...args).map((x) => ${change});`;
    expect((await judged(tag, { code })).state).toBe(state);
  });

  test.each([
    ['[...exact(a, b, t), 0]', 'one number too many'],
    ['a[0] === 1 ? exact(a, b, t) : a', 'right for the first cases only'],
  ])('that gives %s is wrong: %s', async (result) => {
    const code = `${RIGHT_MIX.replace('mix', 'exact')} const mix = (a, b, t) => ${result};`;
    expect((await judged(tag, { code })).state).toBe('wrong');
  });

  test.each([
    [30, 'right'],
    [20, 'right'],
    [10, 'wrong'],
  ])('that halves %i times for the easing task is %s', async (halvings, state) => {
    const code = `function ease(b1, b2, t) {
      const at = (u, k) => 3*u*(1-u)**2 * b1[k] + 3*u*u*(1-u) * b2[k] + u**3;
      let [low, high] = [0, 1];
      for (let i = 0; i < ${halvings}; i++) [low, high] = at((low + high) / 2, 0) < t ? [(low + high) / 2, high] : [low, (low + high) / 2];
      return at(low, 1);
    }`;
    expect((await judged({ tag: 'CodeCell', props: { task: 'ease-at-time' } }, { code })).state).toBe(state);
  });

  test('borrows only where its author allows it, and earns nothing by borrowing', async () => {
    const fields = { code: 'const mix = (a, b, t) => a.map((x, i) => horner(0, 0, b[i] - x, x, t));' };
    for (const [borrow, state] of [
      [true, 'right'],
      [false, 'wrong'],
    ]) {
      const helper = { tag: 'CodeCell', props: { task: 'horner', borrow } };
      const borrowing = { code: 'function horner() {}', borrowed: 'horner' };
      const earlier = [{ spec: (await read(helper)).spec, fields: borrowing }];
      expect((await judged(tag, fields, { earlier })).state).toBe(state);
      expect((await judged(helper, borrowing)).state).toBe('wrong');
    }
  });
});
