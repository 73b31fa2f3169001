import { defineDrill, given, point } from 'splinebook/drill';
import { add, dot, exact, nearestOnLine, scale, subtract, type Point } from 'splinebook/engine';
import { say } from 'splinebook/kit';

export default defineDrill({
  title: 'The nearest point of a segment',
  order: 111,
  make(dice) {
    // V is a whole number of steps, and so is the way to the projection: every point is whole.
    const [start, step, count] = [dice.vector(3), dice.vector(2), dice.pick([3, 4])];
    const free = dice.pick([-1, 1, 2, count - 1, count + 1]);
    const along = (steps: number): Point => add(start, scale(step, steps));
    const from = add(along(free), scale([-step[1], step[0]], dice.pick([-2, -1, 1, 2])));
    const [direction, offset] = [scale(step, count), subtract(from, start)];
    const foot = nearestOnLine(start, direction, from, 'segment').point.map(Math.round);
    const squared = dot(subtract(from, foot), subtract(from, foot));

    const isClamped = free < 0 || free > count;
    const slips: [Point, string][] = [
      isClamped
        ? [along(free), 'That is on the line, but off the segment. Clamp $t$.']
        : [along(count * dot(offset, direction)), 'Divide $W · V$ by $|V|^2$ to get $t$.'],
    ];
    if (free > 0) slips.push([subtract(foot, start), 'That is $tV$. Now add $S$.']);
    const outcome = isClamped
      ? `That is out of bounds, so clamp it to ${free < 0 ? 0 : 1}.`
      : 'That is in bounds.';
    return {
      question: [
        [
          'A segment runs from $S$ to $S + V$, with ',
          given(['$S$', '$V$'], [start, direction]),
          '. Find its nearest point $F$ to ',
          given(['$P$'], [from]),
          ', and the squared distance.',
        ],
      ],
      parts: [
        { label: '$F$', value: foot, mistakes: slips },
        {
          label: '$d^2$',
          value: squared,
          mistakes: [
            isClamped
              ? [
                  squared - dot(step, step),
                  'That is for the whole line. After clamping, measure from $P$ to $F$.',
                ]
              : [dot(offset, offset), 'That is measured to $S$. Measure to $F$.'],
          ],
        },
      ],
      solution: [
        [
          '$W = P - S$ = ',
          point(offset),
          `, so $W · V$ = ${say(dot(offset, direction))} and $|V|^2$ = ${dot(direction, direction)}.`,
        ],
        `Their ratio is $t$ = ${say(exact(free).div(count))}. ${outcome}`,
        [
          '$F = S + tV$ = ',
          point(foot),
          '. Then $P - F$ = ',
          point(subtract(from, foot)),
          `, and $d^2$ = ${squared}.`,
        ],
      ],
    };
  },
});
