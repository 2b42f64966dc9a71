import type { Inspection, Settings, Token } from 'rexxlens';
import { AS_TYPED } from '../components/as-typed';
import { classes } from '../components/classes';
import { ErrorMessage } from '../components/ErrorMessage';
import type { HeadingLevel } from '../components/Panel';
import { Value } from '../components/Value';
import { ColouredCode } from './Code';
import { isText } from './guards';
import { Failure } from './Page';
import { useKept } from './Place';
import { describeSettings } from './settings';
import { useEngine } from './use-engine';
import { Walkthrough } from './Walkthrough';
import './example.css';

/** More than this belongs in the playground, which is built for size. */
const BOUNDS = { maxTokens: 300, visible: { start: 0, end: 5000 } };

interface LiveExampleProps {
  source: string;
  settings?: Partial<Settings> | undefined;
  headingLevel: HeadingLevel;
}

/** A small worksheet to edit, with the value of its last clause. */
export function LiveExample({ source: original, settings, headingLevel }: LiveExampleProps) {
  const [source, setSource] = useKept('source', original, isText);
  const reply = useEngine((engine) => engine.inspect(source, { ...settings, ...BOUNDS }), source);
  const inspection = reply.value;
  const selected = inspection?.selected;
  const tokens = reply.isCurrent ? inspection?.tokens : undefined;
  const unusual = describeSettings(settings);

  return (
    <div class="example panel" data-testid="example">
      <Editor source={source} tokens={tokens ?? []} onEdit={setSource} />
      <div
        class={classes('example-outcome', inspection?.error && 'has-error')}
        aria-live={source === original ? 'off' : 'polite'}
      >
        {inspection && <Outcome inspection={inspection} />}
        {unusual && <span class="example-aside">With {unusual}</span>}
        {reply.failure && <Failure>{reply.failure}</Failure>}
      </div>
      <Walkthrough
        source={source}
        settings={settings}
        explanation={selected?.explanation}
        error={selected?.result?.ok === false ? selected.result.error : undefined}
        headingLevel={headingLevel}
      >
        {source !== original && (
          <button type="button" class="button quiet" onClick={() => setSource(original)}>
            Reset
          </button>
        )}
      </Walkthrough>
    </div>
  );
}

/** A coloured copy lies under the field's own, transparent text, and gives the field its height. */
function Editor(props: { source: string; tokens: Token[]; onEdit: (source: string) => void }) {
  return (
    <div class="example-editor">
      <pre aria-hidden="true">
        <ColouredCode source={`${props.source}\n`} tokens={props.tokens} />
      </pre>
      <textarea
        aria-label="Example, which you can edit"
        value={props.source}
        rows={1}
        {...AS_TYPED}
        onInput={(event) => props.onEdit(event.currentTarget.value)}
      />
    </div>
  );
}

function Outcome({ inspection: { error, selected } }: { inspection: Inspection }) {
  if (error) return <ErrorMessage error={error} />;
  if (!selected?.result?.ok) return <span class="example-aside">The last line has no value.</span>;
  const { result, explanation } = selected;
  const operators = explanation?.tokens.filter((token) => token.level) ?? [];
  return (
    <>
      <span>
        <span class="example-aside">Result </span>
        <strong>
          <Value text={result.value} hex={result.hex} testId="example-result" />
        </strong>
      </span>
      {operators.length > 1 && (
        <span class="example-aside">
          Read as <code>{explanation?.grouped}</code>
        </span>
      )}
    </>
  );
}
