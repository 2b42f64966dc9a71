import { Dialog } from '../components/Dialog';
import { SHORTCUTS, type Shortcut } from './shortcuts';
import './shortcuts.css';

/** These belong to the editor and the panels, which handle them themselves. */
const LOCAL_KEYS: Record<string, Pick<Shortcut, 'keys' | 'does'>[]> = {
  'In the editor': [
    { keys: 'Ctrl+F', does: 'Find and replace' },
    { keys: 'Ctrl+Alt+G', does: 'Go to a line' },
    { keys: 'Ctrl+Space', does: 'List the functions' },
    { keys: 'Tab', does: 'Leave the editor' },
  ],
  'In the tree': [
    { keys: 'Enter', does: 'Go to the node’s step' },
    { keys: 'F', does: 'Fold or unfold the node' },
    { keys: '0', does: 'Fit the tree' },
  ],
};

export function ShortcutsDialog({ onClose }: { onClose(): void }) {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      <div class="shortcuts">
        {Object.entries({ ...SHORTCUTS, ...LOCAL_KEYS }).map(([where, shortcuts]) => (
          <div key={where}>
            <h3>{where}</h3>
            <dl>
              {shortcuts.map(({ keys, does }) => (
                <div key={keys}>
                  <dt>{does}</dt>
                  <dd>
                    <kbd>{keys.replace('ArrowDown', '↓').replace('ArrowUp', '↑')}</kbd>
                  </dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
      <p class="muted">
        The arrow keys move along tokens, nodes, steps and output. On a Mac, Ctrl+F is ⌘F.
      </p>
    </Dialog>
  );
}
