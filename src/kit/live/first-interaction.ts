let interaction: Promise<unknown> | undefined;

/** Resolves when the reader first scrolls, points or types. The first call starts to listen. */
export const firstInteraction = (): Promise<unknown> =>
  (interaction ??= new Promise((done) => {
    for (const type of ['scroll', 'pointermove', 'pointerdown', 'keydown', 'focusin'])
      addEventListener(type, done, { once: true });
  }));
