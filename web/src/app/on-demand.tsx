import { signal } from '@preact/signals';
import type { ComponentType, FunctionComponent } from 'preact';

function LoadFailure() {
  // A browser remembers a failed import, so only a reload tries again. The address keeps the place.
  return (
    <p class="callout error banner" role="alert">
      <span>This part of RexxLens could not be loaded. Your text is safe.</span>
      <button type="button" class="button" onClick={() => location.reload()}>
        Retry
      </button>
    </p>
  );
}

/** A component whose code is fetched when it is first shown. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): FunctionComponent<Props> {
  const loaded = signal<ComponentType<Props> | undefined>(undefined);
  let isWanted = false;

  async function fetchComponent() {
    isWanted = true;
    loaded.value = await load().catch(() => LoadFailure);
  }

  return function OnDemand(props) {
    if (!isWanted) fetchComponent();
    const Component = loaded.value;
    return Component ? <Component {...props} /> : null;
  };
}
