import { asksForEmbed } from '../state/navigation';
import { screen } from '../state/route';
import { Main } from './Main';
import { onDemand } from './on-demand';
import { showsShortcuts } from './shortcuts';

const Site = onDemand(async () => (await import('./Site')).Site);
const ShortcutsDialog = onDemand(async () => (await import('./ShortcutsDialog')).ShortcutsDialog);

export function App() {
  const isEmbed = screen.value.kind !== 'view' && asksForEmbed();
  return (
    <>
      {isEmbed ? <Main /> : <Site />}
      {showsShortcuts.value && (
        <ShortcutsDialog
          onClose={() => {
            showsShortcuts.value = false;
          }}
        />
      )}
    </>
  );
}
