import { render, type VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Its content exists only during printing, so that no answer is on the page before its time. */
export function Printout({ children }: { children: VNode }) {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const leaving = new AbortController();
    const { signal } = leaving;
    const medium = matchMedia('print');
    // The browser lays out the pages as soon as the event returns, so this cannot wait for state.
    const show = (isPrinting: boolean) =>
      holder.current && render(isPrinting ? children : null, holder.current);
    show(medium.matches);
    addEventListener('beforeprint', () => show(true), { signal });
    addEventListener('afterprint', () => show(false), { signal });
    medium.addEventListener('change', ({ matches }) => show(matches), { signal });
    return () => leaving.abort();
  }, [children]);
  return <div ref={holder} class="printout" />;
}
