/**
 * Tells `show` whether the page is being printed, now and on each change. The browser lays out the
 * pages as soon as `show` returns, so it cannot wait for state.
 */
export function watchPrinting(show: (isPrinting: boolean) => void, signal?: AbortSignal): void {
  const medium = matchMedia('print');
  let hasBegun = false;

  function onPrintEvent({ type }: Event) {
    hasBegun = type === 'beforeprint';
    show(hasBegun);
  }

  addEventListener('beforeprint', onPrintEvent, { signal });
  addEventListener('afterprint', onPrintEvent, { signal });
  // Some previews change the medium without those events. And between the two, Chromium goes back
  // to the screen while it waits for a download.
  medium.addEventListener('change', ({ matches }) => show(matches || hasBegun), { signal });
  show(medium.matches);
}
