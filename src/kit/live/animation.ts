import { allParts } from '../part.ts';
import type { Session } from './session.ts';

/** Makes the figure's play button work. It only ever starts on request, and pauses off screen. */
export function enableAnimation(root: HTMLElement, session: Session): void {
  let request = 0;
  let last = 0;

  function setPlaying(playing: boolean): void {
    if (playing === (session.host.playing ?? false)) return;
    cancelAnimationFrame(request);
    session.configure({ playing });
    if (!playing) return session.endGesture();
    session.beginGesture();
    request = requestAnimationFrame((now) => tick((last = now)));
  }

  function tick(now: number): void {
    const player = allParts(session.tree).find((part) => part.advance);
    if (!player) return setPlaying(false);
    session.continueGesture();
    // A hidden tab sends no frames, so a long gap is not time that the reader saw.
    player.advance?.(Math.min(now - last, 100) / 1000);
    last = now;
    request = requestAnimationFrame(tick);
  }

  const { reset, undo } = session.host;
  session.host.togglePlaying = () => setPlaying(!session.host.playing);
  session.host.reset = () => (setPlaying(false), reset?.());
  session.host.undo = () => (setPlaying(false), undo?.());
  new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting || setPlaying(false)).observe(root);
}
