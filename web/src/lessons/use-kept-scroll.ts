import { useEffect, useLayoutEffect, useMemo } from 'preact/hooks';
import { isCount } from '../teaching/guards';
import { places } from '../teaching/places';

export function forgetScroll(place: string): void {
  if (places.read(place).scroll) places.update(place, { scroll: 0 });
}

/** The page grows as the engine answers, so it is put back each time, until the reader moves. */
function keepScroll(place: string, signal: AbortSignal): void {
  const address = location.hash;
  const { scroll } = places.read(place);
  let restored: { top: number; pageHeight: number } | undefined;

  function restore() {
    scrollTo(0, isCount(scroll) ? scroll : 0);
    restored = { top: scrollY, pageHeight: document.body.offsetHeight };
  }
  const growth = new ResizeObserver(restore);

  function release() {
    growth.disconnect();
    restored = undefined;
  }

  function record() {
    // On Back, the browser may scroll for the next page before this one has gone.
    if (location.hash !== address || scrollY === restored?.top) return;
    // It also scrolls when the page changes height, and says so before the observer does.
    if (restored && restored.pageHeight !== document.body.offsetHeight) return;
    release();
    places.update(place, { scroll: Math.max(0, Math.round(scrollY)) });
  }

  if (scroll) {
    restore();
    growth.observe(document.body);
  }
  addEventListener('scroll', record, { signal });
  addEventListener('pointerdown', release, { signal });
  addEventListener('keydown', release, { signal });
  signal.addEventListener('abort', release);
}

export function useKeptScroll(place: string): void {
  const leaving = useMemo(() => new AbortController(), []);
  useLayoutEffect(() => () => leaving.abort(), []);
  useEffect(() => {
    // By the next frame, the app has scrolled the new view to its top.
    const frame = requestAnimationFrame(() => keepScroll(place, leaving.signal));
    leaving.signal.addEventListener('abort', () => cancelAnimationFrame(frame));
  }, []);
}
