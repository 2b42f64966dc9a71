import type { Token } from 'rexxlens';
import { AS_TYPED } from '../components/as-typed';
import { ColouredCode } from './Code';

interface ExampleEditorProps {
  source: string;
  tokens: Token[];
  /** The line to mark as the one explained, from 1. */
  line: number | undefined;
  onEdit: (source: string) => void;
  onCursor: (offset: number) => void;
}

/** A coloured copy lies under the field's own, transparent text, and gives the field its height. */
export function ExampleEditor({ source, tokens, line, onEdit, onCursor }: ExampleEditorProps) {
  function followCursor({ currentTarget }: { currentTarget: HTMLTextAreaElement }) {
    onCursor(currentTarget.selectionStart);
  }
  const lines = line === undefined ? [] : source.split('\n', line);
  return (
    <div class="example-editor">
      {line !== undefined && (
        <pre class="example-marker" aria-hidden="true">
          {lines.slice(0, -1).map((text) => `${text}\n`)}
          <mark>{lines.at(-1)}</mark>
        </pre>
      )}
      <pre aria-hidden="true">
        <ColouredCode source={`${source}\n`} tokens={tokens} />
      </pre>
      <textarea
        aria-label="Example, which you can edit"
        value={source}
        rows={1}
        {...AS_TYPED}
        onInput={(event) => onEdit(event.currentTarget.value)}
        onClick={followCursor}
        onKeyUp={(event) => event.key !== 'Tab' && event.key !== 'Shift' && followCursor(event)}
      />
    </div>
  );
}
