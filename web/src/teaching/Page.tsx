import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { places } from './places';
import { scores } from './scores';
import './teaching.css';

/** Takes the focus when it appears, in place of whatever control has just gone. */
export function useFocusOnMount<Target extends HTMLElement>(options?: FocusOptions) {
  const target = useRef<Target>(null);
  useLayoutEffect(() => target.current?.focus(options), []);
  return target;
}

/** The heading of a page within a view. Reading starts here, as it does on a page just loaded. */
export function PageTitle({ children }: { children: ComponentChildren }) {
  const heading = useFocusOnMount<HTMLHeadingElement>({ preventScroll: true });
  useLayoutEffect(() => {
    scrollTo(0, 0);
  }, []);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {children}
    </h1>
  );
}

export function Failure({ children }: { children: ComponentChildren }) {
  return (
    <p class="callout error" role="alert">
      {children}
    </p>
  );
}

export function UnsavedWarning() {
  if (scores.isKept.value && places.isKept.value) return null;
  return (
    <p class="callout warning">
      Your progress could not be saved in this browser, so it lasts only until you close the page.
    </p>
  );
}
