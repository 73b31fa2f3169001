/** Waits until the page has its fonts and has been drawn again. Unlike a wait in `evaluate`, this has a time limit. */
export const nextFrame = (page) =>
  page.waitForFunction(async () => {
    await document.fonts.ready;
    await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    return true;
  });
