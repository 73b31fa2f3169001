let stirred: Promise<unknown> | undefined;

/** Settles once the reader has done anything at all. The first call starts to listen. */
export const whenStirred = (): Promise<unknown> =>
  (stirred ??= new Promise((done) => {
    for (const type of ['scroll', 'pointermove', 'pointerdown', 'keydown', 'focusin'])
      addEventListener(type, done, { once: true });
  }));
