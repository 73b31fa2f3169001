import { add, distance, fitEnds, scale } from 'splinebook/engine';
import {
  defineFigure,
  field,
  note,
  plane,
  row,
  sayPoint,
  snapTo,
  split,
  table,
  tinted,
} from 'splinebook/kit';

/** Velocities are drawn at this share of their length. */
const ARROW = 1 / 3;
const DEGREES = { line: 1, quadratic: 2, cubic: 3 };
const NAMES = ['$p_0$', '$p_1$', '$m_0$', '$m_1$'];
const WISHES = ['$Q(0)$', '$Q(1)$', "$Q'(0)$", "$Q'(1)$"];

export default defineFigure({
  title: 'Four wishes for one piece',
  fields: {
    data: field.points(
      [
        [0, 0],
        [5, 0],
        [4, 7],
        [4, 7],
      ],
      {},
      'The wanted start, end, starting velocity and final velocity.',
    ),
    kind: field.choice(
      'quadratic',
      { line: 'Line', quadratic: 'Quadratic', cubic: 'Cubic' },
      'The kind of polynomial that tries to meet them.',
    ),
  },
  draw({ state: { data, kind }, start, set, ui }) {
    const curve = fitEnds(data, DEGREES[kind]);
    const got = [curve.at(0), curve.at(1), curve.derivative(0), curve.derivative(1)];
    const met = got.map((actual, i) => distance(actual, data[i]) < 1e-9);

    const around = [0, 1].flatMap((end) =>
      [start.data[end + 2], fitEnds(start.data, 2).derivative(end), [0, 0]].map((velocity) =>
        add(start.data[end], scale(velocity, ARROW)),
      ),
    );
    const picture = plane({ around, margin: 0.16, aspect: 1.4 });
    picture.curve(curve);
    for (const end of [0, 1]) {
      const link = end + 2;
      if (!met[link]) {
        const tip = add(data[end], scale(got[link], ARROW));
        picture.arrow(data[end], tip, { color: 'bad', dashed: true, label: WISHES[link] });
      }
      picture.vector({
        id: `M${end}`,
        label: NAMES[link],
        link,
        from: data[end],
        vector: data[link],
        scale: ARROW,
        snap: ARROW,
        move: (to) =>
          set({
            data: data.with(
              link,
              to.map((part) => snapTo(part, 0.25)),
            ),
          }),
      });
    }
    picture.points(data.slice(0, 2), (ends) => set({ data: [...ends, ...data.slice(2)] }), { snap: 0.25 });

    const scores = table(
      got.map((actual, i) => [
        tinted({ link: i }, WISHES[i]),
        sayPoint(data[i]),
        sayPoint(actual),
        tinted({ color: met[i] ? 'good' : 'bad' }, met[i] ? 'yes' : 'no'),
      ]),
      { name: 'The four wishes', heads: ['', 'Wanted', 'Got', 'Met'] },
    );
    const [granted, promised] = [met.filter(Boolean).length, DEGREES[kind] + 1];
    const sentence =
      `A ${kind} has ${promised} coefficients, and meets ${granted} of the 4 wishes.` +
      (granted > promised ? ' That is luck: these wishes happen to suit it.' : '');
    return {
      body: split([picture, row(ui.choice('kind', 'Kind of piece'))], [scores, note(sentence)]),
      description: `${sentence} It leaves with velocity ${sayPoint(got[2])} and arrives with ${sayPoint(got[3])}.`,
    };
  },
});
