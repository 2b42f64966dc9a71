import { render, type VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { watchPrinting } from '../components/printing';

/** Its content exists only during printing, so that no answer is on the page before its time. */
export function Printout({ children }: { children: VNode }) {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const leaving = new AbortController();
    watchPrinting((isPrinting) => {
      if (holder.current) render(isPrinting ? children : null, holder.current);
    }, leaving.signal);
    return () => leaving.abort();
  }, [children]);
  return <div ref={holder} class="printout" />;
}
