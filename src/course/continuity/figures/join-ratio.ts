import { joinCubics, samplePoints } from 'splinebook/engine';
import { defineFigure, field, plane, row, say, spokenContent, stage, verdict } from 'splinebook/kit';
import { verdictAtJoin } from './_join-readouts.ts';

const SPEED = 2;
const DURATION = 2;

export default defineFigure({
  title: 'Two velocities on one line',
  fields: {
    k: field.number(
      0.5,
      { min: -1.5, max: 1.5, step: 0.25 },
      'The leaving velocity, as a multiple of the arriving one.',
    ),
  },
  draw({ state: { k }, ui }) {
    // (2t, −t²/2) arrives, and (2kt, t²/2) leaves.
    const curve = joinCubics(
      [
        [0, 0, SPEED, 0],
        [0, -0.5, 0, 0],
      ],
      [
        [0, 0, k * SPEED, 0],
        [0, 0.5, 0, 0],
      ],
      DURATION,
    );
    const { headline, reason, tone } = verdictAtJoin(curve, false);

    const picture = plane({ x: [-4.6, 4.6], y: [-2.4, 2.4], grid: 'none' });
    picture.curve(curve, { to: 0, link: 0 });
    picture.curve(curve, { from: 0, link: 1 });
    for (const place of samplePoints(curve, 17)) picture.dot(place, { radius: 2.5 });
    // The arrows stand apart from the curve, so that they hide none of the join.
    [SPEED, k * SPEED].forEach((length, link) => {
      const y = -1.1 - 0.8 * link;
      picture.arrow([1, y], [1 + length, y], { link });
      picture.label([length < 0 ? 1 : 0.9, y], ["$Q_-'$", "$Q_+'$"][link], {
        link,
        side: length < 0 ? 'right' : 'left',
      });
    });
    return {
      body: [stage(picture, verdict(headline, reason, { tone })), row(ui.slider('k', '$k$'))],
      description: spokenContent(
        `The point arrives with velocity (${SPEED}, 0) and leaves with (${say(k * SPEED)}, 0). The join is ${headline}. ${reason}`,
      ),
    };
  },
});
