import { graph, h, legend, plane, rangeOf, type Child, type Part } from '../../../kit/index.ts';
import type { Run } from './runner.ts';

function picture({ lines, reference, dots, isGraph }: Run): Child {
  const around = [...(reference.length > 0 ? reference : lines).flat(), ...dots];
  if (around.length === 0) return undefined;
  const plot = isGraph
    ? graph({
        x: rangeOf(
          around.map(([x]) => x),
          0,
        ),
        y: rangeOf(around.map(([, y]) => y)),
        height: 180,
      })
    : plane({ around, margin: 0.1, aspect: 1.6, grid: 'numbered' });
  plot.strokes(reference, { color: 'accent', width: 'wide' });
  if (reference.length > 0) plot.strokes(lines);
  else
    for (let color = 0; color < 8; color++)
      plot.strokes(
        lines.filter((_, i) => i % 8 === color),
        { color },
      );
  for (const dot of dots) plot.dot(dot);
  return [
    h(
      'div',
      { role: 'img', 'aria-label': reference.length > 0 ? 'Your curve over the engine’s' : 'Your plot' },
      plot,
    ),
    reference.length > 0 && legend(['Yours', {}], ['The engine’s', { color: 'accent', width: 'wide' }]),
  ];
}

export const resultView = (run: Run): Part =>
  h(
    'div',
    { class: 'stack' },
    picture(run),
    run.printed.length > 0 &&
      h('pre', { tabindex: 0, role: 'log', 'aria-label': 'Output' }, run.printed.join('\n')),
  );
