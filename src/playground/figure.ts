import { isClosed } from '../engine/index.ts';
import { count, defineFigure, h, sayPoint, split } from '../kit/index.ts';
import { FAMILY_NAMES } from '../kit/spline/fields.ts';
import { sceneGraphs } from '../kit/spline/overlays.ts';
import { curveOf } from './curves.ts';
import { FIELDS } from './document.ts';
import { pointTable } from './panels/point-table.ts';
import { settings } from './panels/settings.ts';
import { stage } from './panels/stage.ts';
import { workingPanel } from './panels/working-panel.ts';

/** The playground is a figure like any other, so it has the kit's dragging, keys and history. */
export const playground = defineFigure({
  title: 'Playground',
  exact: true,
  isWorkspace: true,
  fields: FIELDS,
  unrecorded: ['centre', 'width', 'selected', 'segment', 'tool', 't'],
  draw(context) {
    const { state } = context;
    const scene =
      state.points.length >= 2
        ? { spline: state, curve: curveOf(state), show: state.show, t: state.t }
        : undefined;
    const selected = state.points[state.selected];
    return {
      body: split(
        stage(context, scene),
        [
          settings(context),
          ...[
            scene && sceneGraphs(scene),
            pointTable(context),
            scene && workingPanel(context, scene.curve),
          ].map((part) => h('div', { class: 'stack part' }, part)),
        ],
        0.58,
      ),
      description:
        `${isClosed(state) ? 'A closed' : 'An open'} ${FAMILY_NAMES[state.family]} curve on ${count(state.points.length, 'point')}.` +
        (selected ? ` Point ${state.selected} is at ${sayPoint(selected, 3)}.` : ''),
    };
  },
});
