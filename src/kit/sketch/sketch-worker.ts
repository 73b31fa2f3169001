// Draws the newest frame of each sheet. A frame that is overtaken before its turn is dropped.
import type { Face, Frame, Order, Reply } from './marks.ts';
import { Pen } from './pen.ts';

const canvases = new Map<number, OffscreenCanvas>();
const pens = new Map<number, Pen>();
const waiting = new Map<number, Frame>();
const reply = (message: Reply): void => postMessage(message);

async function start(faces: Face[]): Promise<void> {
  const { fonts } = self as unknown as { fonts: FontFaceSet };
  for (const face of faces) fonts.add(new FontFace(...face));
  await Promise.all(faces.map(([family, , { style }]) => fonts.load(`${style} 1px ${family}`, 'p0')));
  // A browser that cannot draw here fails now, while the page still has the pictures.
  new Pen(new OffscreenCanvas(1, 1)).draw({ size: [1, 1], density: 1, looks: [], marks: '[]' });
  requestAnimationFrame(() => reply({ isReady: true }));
}

function drawWaiting(): void {
  for (const [sheet, frame] of waiting) pens.get(sheet)?.draw(frame);
  waiting.clear();
}

onmessage = ({ data: order }: MessageEvent<Order>): void => {
  if ('faces' in order) return void start(order.faces).catch(() => close());
  const { sheet, frame, canvas } = order;
  if (canvas) return void canvases.set(sheet, canvas);
  const paper = canvases.get(sheet) as OffscreenCanvas;
  if (!frame) {
    // Between drags a canvas is blank, and holds no memory.
    pens.delete(sheet);
    return void Object.assign(paper, { width: 1, height: 1 }).getContext('2d')?.clearRect(0, 0, 1, 1);
  }
  if (waiting.size === 0) requestAnimationFrame(drawWaiting);
  waiting.set(sheet, frame);
  if (!pens.has(sheet)) {
    pens.set(sheet, new Pen(paper));
    requestAnimationFrame(() => reply({ drawn: sheet }));
  }
  pens.get(sheet)?.learn(frame.looks);
};
