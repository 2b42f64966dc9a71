import { useState } from 'preact/hooks';
import type { FileLayout } from 'rexxlens';
import { Dialog } from '../../components/Dialog';
import { download } from '../../share/export/download';
import { source } from '../../state/workspace';
import { engine } from '../../worker/client';
import { ebcdicPages, LAYOUTS, SelectField, UTF_8 } from './FormatFields';
import { failure, openedFile } from './opened-file';
import './files.css';

/** A file that came from the mainframe goes back as it came, unless the reader says otherwise. */
function initialChoice(): { name: string; encoding: string; layout: FileLayout } {
  const file = openedFile.peek();
  const plain = { name: 'worksheet.rexx', encoding: UTF_8.name, layout: 'lines' } as const;
  if (!file?.result.ok) return plain;
  const { encoding, layout } = file.result.format;
  const isEbcdic = ebcdicPages().some((page) => page.name === encoding);
  return isEbcdic ? { name: file.name, encoding, layout } : { ...plain, name: file.name };
}

export function SaveDialog({ onClose }: { onClose: () => void }) {
  const [choice, setChoice] = useState(initialChoice);
  const [problem, setProblem] = useState('');
  const { name, encoding } = choice;
  const isEbcdic = encoding !== UTF_8.name;

  function change(part: Partial<typeof choice>) {
    setChoice({ ...choice, ...part });
    setProblem('');
  }

  async function save(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    const dialog = event.currentTarget.closest('dialog');
    const layout = isEbcdic ? choice.layout : 'lines';
    const result = await engine.writeFile(source.peek(), { encoding, layout }).catch(failure);
    if (!result.ok) return setProblem(result.message);
    download(name, new Blob([result.bytes.slice()], { type: 'application/octet-stream' }));
    dialog?.close();
  }

  return (
    <Dialog title="Save the worksheet" onClose={onClose}>
      <form class="save-form" onSubmit={save}>
        <label class="file-field">
          File name
          <input
            class="field"
            required
            value={name}
            onInput={(event) => change({ name: event.currentTarget.value })}
          />
        </label>
        <SelectField
          label="Encoding"
          options={[UTF_8, ...ebcdicPages()]}
          value={encoding}
          onChange={(chosen) => change({ encoding: chosen })}
        />
        {isEbcdic && (
          <SelectField
            label="Layout"
            options={LAYOUTS}
            value={choice.layout}
            onChange={(layout) => change({ layout })}
          />
        )}
        {problem && (
          <p class="callout error" role="alert">
            {problem}
          </p>
        )}
        <button type="submit" class="button primary">
          Save
        </button>
      </form>
    </Dialog>
  );
}
