import { range } from 'd3-array';
import { catmullClark, lerp, meshOfPolygons, type Mesh, type Polygons } from 'splinebook/engine';
import {
  count,
  defineFigure,
  field,
  note,
  remembering,
  row,
  space,
  split,
  stage,
  viewFields,
} from 'splinebook/kit';
import { angleSliders } from './_angles.ts';
import { CAGES, edgesOf, linesOf } from './_cages.ts';

/** The page holds at most this round as facets. WebGL shows the later ones, and shades the last smoothly. */
const MOST_ON_PAGE = 2;
const LAST = 4;

const subdivided = (mesh: Polygons, rounds: number): Polygons =>
  range(rounds).reduce((coarse) => catmullClark(coarse), mesh);
const rememberedRound = remembering<{ polygons: Polygons; mesh: Mesh }>(4);

export default defineFigure({
  title: 'A cage, subdivided',
  fields: {
    cage: field.choice('boot', { cube: 'Cube', boot: 'Boot', ring: 'Ring' }, 'The cage that is shown.'),
    cube: field.points(CAGES.cube.vertices, {}, 'The vertices of the cube.'),
    boot: field.points(CAGES.boot.vertices, {}, 'The vertices of the boot.'),
    ring: field.points(CAGES.ring.vertices, {}, 'The vertices of the ring.'),
    rounds: field.integer(
      LAST,
      { min: 0, max: LAST },
      'The rounds of Catmull-Clark. The last is shaded smoothly.',
    ),
    marked: field.toggle(false, 'Marks the vertices whose valence is not 4.'),
    ...viewFields(30, 20),
  },
  unrecorded: ['turn', 'tilt'],
  draw({ state, start, set, ui }) {
    const { cage: name, rounds, marked } = state;
    const cage = { vertices: state[name], faces: CAGES[name].faces };
    const smooth = rounds === LAST;
    const { polygons, mesh } = rememberedRound(JSON.stringify([name, cage.vertices, rounds]), () => {
      const coarse = subdivided(cage, Math.min(rounds, MOST_ON_PAGE));
      return { polygons: coarse, mesh: meshOfPolygons(coarse, { smooth }) };
    });
    const fine = (): Mesh => meshOfPolygons(subdivided(polygons, rounds - MOST_ON_PAGE), { smooth });

    const view = space({ state, set, around: start[name], aspect: 1.2, zoom: 0.95 });
    view.solid(mesh, { gloss: smooth, fine: rounds > MOST_ON_PAGE ? fine : undefined });
    if (rounds > 0 && rounds <= MOST_ON_PAGE)
      view.strokes(
        linesOf(polygons).filter(([from, to]) => !view.hides(lerp(from, to, 0.5))),
        { color: 0, width: 'thin' },
      );
    view.veiledStrokes(linesOf(cage), { color: 'muted', width: 'thin' });

    // Old vertices keep their indices and valences, and in a mesh of quads every new one has valence 4.
    const ends = edgesOf(cage).flat();
    const odd = range(cage.vertices.length).filter((v) => ends.filter((end) => end === v).length !== 4);
    if (marked)
      for (const at of odd.map((v) => polygons.vertices[v]))
        view.dot(at, { color: 7, radius: rounds === 0 ? 10 : 5, hollow: view.hides(at) });
    cage.vertices.forEach((at, i) =>
      view.handle({
        id: `V${i}`,
        name: `vertex ${i}`,
        color: 'ink',
        at,
        move: (to) => set({ [name]: cage.vertices.with(i, to) }),
      }),
    );

    // A round adds a vertex for each edge and face, and there are twice as many edges as quads.
    const faces = cage.faces.length * 4 ** rounds;
    const vertices = cage.vertices.length + faces - cage.faces.length;
    const tally = `${count(faces, 'face')} and ${vertices} vertices${marked ? `, of which ${odd.length} are extraordinary` : ''}.`;
    return {
      body: split(
        stage(view.canvas),
        [
          ui.slider('rounds', 'Rounds'),
          row(ui.choice('cage', 'Cage'), ui.toggle('marked', 'Extraordinary')),
          note(tally),

          angleSliders(state, set),
        ],
        0.6,
      ),
      description: `After ${count(rounds, 'round')}, the ${name} has ${tally}`,
    };
  },
});
