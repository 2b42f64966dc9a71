import { useRef } from 'preact/hooks';

/** For an event handler in a part that is not drawn again, and so outlives its own render. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}
