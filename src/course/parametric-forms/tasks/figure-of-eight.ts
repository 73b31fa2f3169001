import { loopShape } from 'splinebook/engine';
import { defineTask } from 'splinebook/task';

export default defineTask({
  signature: 'A plot of a figure of eight on its side',
  fault(lines) {
    const shape = loopShape(lines.at(-1) ?? []);
    if (!shape) return 'Plot a list of points.';
    const [across, down] = shape.reversals;
    if (shape.gap > 0.05) return 'The curve does not come back to its start.';
    if (shape.sharpest > 2.5)
      return 'The curve turns straight back along itself. An eight has two open loops.';
    if (shape.turns !== 0) return 'An eight has two loops, and goes round them in opposite directions.';
    if (across === 4 && down === 2) return 'That eight stands upright. Lay it on its side.';
    return across === 2 && down === 4
      ? undefined
      : 'In one lap, go across and back once, and up and down twice.';
  },
});
