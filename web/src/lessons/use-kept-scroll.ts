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
  let restoredTo: number | undefined;

  function restore() {
    scrollTo(0, isCount(scroll) ? scroll : 0);
    restoredTo = scrollY;
  }
  const growth = new ResizeObserver(restore);
  const release = () => growth.disconnect();

  function record() {
    // On Back, the browser may scroll for the next page before this one has gone.
    if (scrollY === restoredTo || location.hash !== address) return;
    release();
    restoredTo = undefined;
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
