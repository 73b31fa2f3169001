/** In milliseconds: a frame at 60 a second, and at the 30 of a phone that is saving power. */
const [USUAL_FRAME, SLOW_FRAME] = [1000 / 60, 1000 / 30];
/** One late frame is chance. This many among the last few mean that the page cannot keep up. */
const [TOO_MANY_LATE, REMEMBERED] = [2, 6];

/** Times the browser's frames, to tell whether it is dropping some. */
export class FrameWatch {
  private isWatching = false;
  /** The time between frames that are on time: the shortest that has been seen. */
  private period = SLOW_FRAME;
  private wereLate: boolean[] = [];

  get isDropping(): boolean {
    return this.wereLate.filter(Boolean).length >= TOO_MANY_LATE;
  }

  /** Watches from the next frame on, for as long as `goesOn` says so. */
  watch(goesOn: () => boolean): void {
    if (this.isWatching) return;
    this.isWatching = true;
    let last: number | undefined;
    const onFrame = (time: number): void => {
      if (last !== undefined) this.record(time - last);
      last = time;
      this.isWatching = goesOn();
      if (this.isWatching) requestAnimationFrame(onFrame);
      else this.wereLate = [];
    };
    requestAnimationFrame(onFrame);
  }

  private record(interval: number): void {
    this.period = Math.max(USUAL_FRAME, Math.min(this.period, interval));
    this.wereLate = [...this.wereLate.slice(1 - REMEMBERED), interval > 1.5 * this.period];
  }
}
