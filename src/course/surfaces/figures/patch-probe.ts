import {
  add,
  cross,
  distance,
  norm,
  patch,
  patchMesh,
  scale,
  weightedSum,
  type Point,
} from 'splinebook/engine';
import { defineFigure, field, note, say, sayPoint, split, table, tinted, viewFields } from 'splinebook/kit';
import { drawBearings, LINKS } from './_bearings.ts';
import { FACETS, labelCorners, patchFields, patchView } from './_patch.ts';

/** The partial derivatives are drawn at this share of their length. */
const SHRINK = 1 / 3;
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

export default defineFigure({
  title: 'The tangent plane and the normal',
  fields: {
    ...patchFields,
    ...viewFields(55, 25),
    s: field.number(0.5, { min: 0, max: 1 }, 'The first parameter of the probe.'),
    t: field.number(0.5, { min: 0, max: 1 }, 'The second parameter of the probe.'),
  },
  draw(context) {
    const { state, start, ui } = context;
    const { net, s, t } = state;
    const surface = patch(net);
    const here = surface.at(s, t);
    const partials = [surface.partial(s, t, 1, 0), surface.partial(s, t, 0, 1)];
    const product = cross(partials[0], partials[1]);
    const normal = surface.normal(s, t);
    const size = Math.max(...start.net.flat().map((point) => distance(point, start.net[0][0])));
    const stretch = Number((size / 4).toPrecision(1)) || 1;

    const view = patchView(context, 1);
    view.wireframe(patchMesh(net, FACETS), 2, { color: 'faint', width: 'thin' });
    view.curve(surface.alongS(t), { link: LINKS.s, width: 'thin' });
    view.curve(surface.alongT(s), { link: LINKS.t, width: 'thin' });
    drawBearings(view, net);
    // On a pinched edge, the arrow for Q_t would run through a label on the right.
    const isPinched = distance(net[3][0], net[3][3]) < 1e-9 * size;
    labelCorners(view, net, ['left', 'right', 'left', isPinched ? 'below' : 'right']);
    const inPlane = (amounts: Point): Point => add(here, scale(weightedSum(partials, amounts), SHRINK));
    view.polygon(
      CORNERS.map((corner) => inPlane(scale(corner, 0.7))),
      { color: 'accent' },
    );
    (['s', 't'] as const).forEach((name, k) => {
      const label = norm(partials[k]) > 1e-9 * size ? `$Q_${name}$` : undefined;
      view.arrow(here, add(here, scale(partials[k], SHRINK)), { link: LINKS[name], width: 'thick', label });
    });
    view.arrow(here, add(here, scale(normal, stretch)), { link: LINKS.normal, width: 'thick', label: '$n$' });
    view.dot(here);
    // In words: between symbols, the note's × and · would read as cross and dot products.
    view.canvas.scaleNote(SHRINK, 'Tangents');
    view.canvas.scaleNote(stretch, 'normal');

    const vectors = table(
      [
        ['$Q$', ...here],
        [tinted({ link: LINKS.s }, '$Q_s$'), ...partials[0]],
        [tinted({ link: LINKS.t }, '$Q_t$'), ...partials[1]],
        ['$N$', ...product],
        [tinted({ link: LINKS.normal }, '$n$'), ...normal],
      ],
      { name: 'The vectors at the probe', heads: ['', '$x$', '$y$', '$z$'], digits: 2 },
    );
    const remark =
      norm(normal) === 0
        ? 'This patch has no area, so it has no normals.'
        : norm(product) < 1e-9 * size ** 2
          ? 'Here $N$ is zero, so $n$ is the limit of the normals nearby.'
          : `$N$ has length ${say(norm(product))}. Dividing by that gives $n$.`;
    return {
      body: split(
        view,
        [
          ui.slider('s', '$s$', { link: LINKS.s }),
          ui.slider('t', '$t$', { link: LINKS.t }),
          vectors,
          note(remark),
        ],
        0.6,
      ),
      description:
        `At ${sayPoint(here)} the partial derivatives are ${sayPoint(partials[0])} and ` +
        `${sayPoint(partials[1])}. The unit normal is ${sayPoint(normal)}.`,
    };
  },
});
