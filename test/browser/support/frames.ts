/** Runs in the page. From now on, frames are stamped `window.frameLength` apart, however busy the machine is. */
export function useFrameLength(milliseconds) {
  const isFirst = window.frameLength === undefined;
  window.frameLength = milliseconds;
  if (!isFirst) return;
  const request = window.requestAnimationFrame;
  let [real, stamp] = [0, 0];
  window.requestAnimationFrame = (draw) =>
    request((time) => {
      if (time !== real) [real, stamp] = [time, stamp + window.frameLength];
      draw(stamp);
    });
}

/** Runs in the page. After each move of a drag of p₄, it notes where the curve ends, and the fraction shown for p₀′. */
export function recordMoves() {
  const figure = document.querySelector('[data-figure=natural-spline]');
  window.moves = [];
  addEventListener('pointermove', ({ buttons }) => {
    if (buttons === 0) return;
    window.moves.push({
      curve: figure.querySelector('.plane .thick').getAttribute('d'),
      x: Number(figure.querySelector('[data-handle=P4]').dataset.at.split(',')[0]),
      slope: figure.querySelector('.readout [data-value]').dataset.value,
    });
  });
}

/** The moves in which the curve is new and the numbers are not right for it. */
export const staleMoves = (moves) =>
  moves.filter(({ curve, x, slope }, i) => {
    const [top, bottom = 1] = slope.split('/').map(Number);
    // p₀′ is 23/28 at x = 8, and falls by 1/56 for each unit that p₄ moves to the right.
    const isSolved = Math.abs(top / bottom - (23 / 28 - (x - 8) / 56)) < 1e-12;
    return !isSolved || (i > 0 && curve !== moves[i - 1].curve && x === moves[i - 1].x);
  });
