// Safari throws once a page has changed its address 100 times in 30 seconds, as a held key soon does.
const BURST = 30;
const PAUSE = 500;

let [allowance, refilledAt, timer] = [BURST, 0, 0];

/** Replaces the page's address: at once, or after a pause if there have been many changes. */
export function setAddress(address: string): void {
  clearTimeout(timer);
  allowance = Math.min(BURST, allowance + (performance.now() - refilledAt) / PAUSE);
  refilledAt = performance.now();
  if (allowance < 1) timer = window.setTimeout(setAddress, PAUSE, address);
  else {
    allowance--;
    history.replaceState(null, '', address);
  }
}
