import { row, say, slider, type Part } from 'splinebook/kit';

interface Angles {
  turn: number;
  tilt: number;
}

/** The two sliders of a 3D view, for a figure that has another picture to put before them. */
export function angleSliders({ turn, tilt }: Angles, set: (angles: Angles) => void): Part {
  const options = (angle: number, max: number): Parameters<typeof slider>[3] => ({
    min: -max,
    max,
    step: 5,
    shown: `${say(Math.round(angle))}°`,
  });
  return row(
    slider('Turn', turn, (to) => set({ turn: to, tilt }), options(turn, 180)),
    slider('Tilt', tilt, (to) => set({ turn, tilt: to }), options(tilt, 90)),
  );
}
