import { type ComponentChildren, createContext, Fragment } from 'preact';
import { useContext, useState } from 'preact/hooks';
import type { Guard } from './guards';
import { places } from './places';

interface Scope {
  place: string;
  /** Goes before the name of each field. */
  prefix: string;
  restart: () => void;
}

const CurrentScope = createContext<Scope | undefined>(undefined);

interface NamedProps {
  name: string;
  children: ComponentChildren;
}

/** What its children hold with `useKept` outlasts Back, a reload and the closing of the tab. */
export function Place({ name, children }: NamedProps) {
  const [restarts, setRestarts] = useState(0);
  function restart() {
    places.forget(name);
    setRestarts(restarts + 1);
  }
  return (
    <CurrentScope.Provider value={{ place: name, prefix: '', restart }}>
      <Fragment key={restarts}>{children}</Fragment>
    </CurrentScope.Provider>
  );
}

/** Keeps the fields of one exercise or example apart from those of the next. */
export function PartOfPlace({ name, children }: NamedProps) {
  const outer = useContext(CurrentScope);
  const scope = outer && { ...outer, prefix: `${outer.prefix}${name}/` };
  return <CurrentScope.Provider value={scope}>{children}</CurrentScope.Provider>;
}

/** State that starts as it was left. Outside a `Place` it is ordinary state. */
export function useKept<Value>(field: string, initial: Value, isValid: Guard<Value>) {
  const scope = useContext(CurrentScope);
  const [value, setValue] = useState(() => {
    const kept = scope && places.read(scope.place)[scope.prefix + field];
    return isValid(kept) ? kept : initial;
  });
  function keep(next: Value) {
    setValue(next);
    if (scope) places.update(scope.place, { [scope.prefix + field]: next });
  }
  return [value, keep] as const;
}

export function RestartButton({ children }: { children: ComponentChildren }) {
  const scope = useContext(CurrentScope);
  if (!scope) return null;
  return (
    <button type="button" class="button quiet" onClick={scope.restart}>
      {children}
    </button>
  );
}
