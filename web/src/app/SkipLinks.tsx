import { showsWorksheet } from '../state/route';
import { liveRun } from '../state/run';
import { focusOn, showsShortcuts } from './shortcuts';

/** The first stops of the Tab key, each seen only while it has the focus. */
export function SkipLinks() {
  const link = (label: string, go: () => void) => (
    // biome-ignore lint/a11y/useValidAnchor: it moves the focus, but the fragment holds the worksheet
    <a
      class="skip-link"
      href="#content"
      onClick={(event) => {
        event.preventDefault();
        go();
      }}
    >
      {label}
    </a>
  );
  if (!showsWorksheet.value) {
    return link('Skip to the content', () => document.getElementById('content')?.focus());
  }
  return (
    <>
      {link('Skip to the editor', () => focusOn('editor'))}
      {link('Skip to the steps', () => focusOn('steps'))}
      {liveRun.value && link('Skip to the output', () => focusOn('output'))}
      {link('List the shortcuts', () => {
        showsShortcuts.value = true;
      })}
    </>
  );
}
