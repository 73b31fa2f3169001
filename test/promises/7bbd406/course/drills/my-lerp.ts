import { defineDrill, given, point } from 'splinebook/drill';
import { lerp } from 'splinebook/engine';

export default defineDrill({
  title: 'A point on a line',
  make(dice) {
    const [a, b] = dice.path(2);
    const t = dice.pick([0.25, 0.75]);
    const answer = lerp(a, b, t);
    return {
      question: [['A line has ', given(['$a$', '$b$'], [a, b]), `. Find its point at $t = ${t}$.`]],
      parts: [{ label: '$Q(t)$', value: answer, mistakes: [[lerp(b, a, t), 'You started from $b$.']] }],
      solution: [[`$${1 - t}a + ${t}b$ = `, point(answer), '.']],
    };
  },
});
