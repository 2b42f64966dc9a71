import { Dialog } from '../../components/Dialog';
import { openWorksheet } from '../../state/navigation';
import type { Example } from './example';
import { EXAMPLE_GROUPS } from './examples';
import './examples.css';

export function ExamplesDialog({ onClose }: { onClose: () => void }) {
  function open(example: Example, button: HTMLElement) {
    button.closest('dialog')?.close();
    openWorksheet(example.source, example.settings, example);
  }

  return (
    <Dialog title="Examples" onClose={onClose}>
      <p class="muted">What you have typed is kept: Back returns to it, and it is under Drafts.</p>
      {EXAMPLE_GROUPS.map(({ title, examples }) => (
        <div key={title} class="example-group">
          <h3 class="caption">{title}</h3>
          {examples.map((example) => (
            <button
              key={example.title}
              type="button"
              onClick={(event) => open(example, event.currentTarget)}
            >
              {example.title} <code>{example.glimpse ?? example.source.split('\n').at(-1)}</code>
            </button>
          ))}
        </div>
      ))}
    </Dialog>
  );
}
