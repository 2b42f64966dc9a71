import { useState } from 'preact/hooks';
import type { ProgramInputs } from 'rexxlens';
import { AS_TYPED } from '../../components/as-typed';
import { IconButton } from '../../components/Icon';
import { isReturnCode } from '../../state/program-inputs';
import { changeInputs, inputs } from '../../state/workspace';

type Pair = [key: string, value: string];

/** All that stands in for the host. The answers that a run was given are here too. */
export function Inputs() {
  const { args = [], input = [], functions = {}, returnCodes = {} } = inputs.value;
  const [first = '', ...further] = args;
  return (
    <div class="inputs scroller">
      <Lines
        label="Input lines"
        hint="for PULL and LINEIN"
        lines={input}
        onChange={(lines) => changeInputs({ input: lines })}
      />
      <Lines
        label="Further arguments"
        hint="one to a line"
        lines={further}
        onChange={(lines) =>
          changeInputs({ args: first || lines.length > 0 ? [first, ...lines] : [] })
        }
      />
      <Pairs
        legend="Outside functions"
        nouns={['Function', 'Value']}
        example="SYSVAR(SYSUID)"
        pairs={Object.entries(functions)}
        onChange={(pairs) => changeInputs({ functions: Object.fromEntries(pairs) })}
      />
      <Pairs
        legend="Return codes"
        nouns={['Command', 'Return code']}
        example="ALLOC"
        pairs={Object.entries(returnCodes).map(([command, code]) => [command, String(code)])}
        rule={{ holds: isReturnCode, message: 'A return code is a whole number.' }}
        onChange={(pairs) =>
          changeInputs({
            returnCodes: Object.fromEntries(pairs.map(([key, code]) => [key, Number(code)])),
          })
        }
      />
    </div>
  );
}

/** What is being typed, until the inputs are changed in some other way. */
function useDraft<Draft>(stored: Draft) {
  const [draft, setDraft] = useState<{ typed: Draft; cameTo: ProgramInputs }>();
  const keep = (typed: Draft) => setDraft({ typed, cameTo: inputs.peek() });
  return [draft?.cameTo === inputs.value ? draft.typed : stored, keep] as const;
}

interface LinesProps {
  label: string;
  hint: string;
  lines: string[];
  onChange(lines: string[]): void;
}

function Lines({ label, hint, lines, onChange }: LinesProps) {
  const [text, keep] = useDraft(lines.map((line) => `${line}\n`).join(''));
  function onInput({ currentTarget: { value } }: { currentTarget: HTMLTextAreaElement }) {
    onChange(value === '' ? [] : value.replace(/\n$/, '').split('\n'));
    keep(value);
  }
  return (
    <label>
      <span>
        {label} <span class="muted">{hint}</span>
      </span>
      <textarea class="field" rows={2} value={text} {...AS_TYPED} onInput={onInput} />
    </label>
  );
}

interface PairsProps {
  legend: string;
  nouns: Pair;
  example: string;
  pairs: Pair[];
  rule?: { holds(value: string): boolean; message: string };
  onChange(pairs: Pair[]): void;
}

/** A row for each pair, and an empty one for the next. A row that is not yet whole has no effect. */
function Pairs({
  legend,
  nouns: [keyNoun, valueNoun],
  example,
  pairs,
  rule,
  onChange,
}: PairsProps) {
  const [rows, keep] = useDraft(pairs);
  const isValid = ([, value]: Pair) => rule?.holds(value) ?? true;
  const isWrong = (row: Pair) => row[1] !== '' && !isValid(row);

  function change(at: number, ...replacement: Pair[]) {
    const changed = rows.toSpliced(at, 1, ...replacement);
    onChange(changed.filter((row) => row[0].trim() !== '' && isValid(row)));
    keep(changed);
  }

  return (
    <fieldset>
      <legend>{legend}</legend>
      {[...rows, ['', ''] as Pair].map(([key, value], at) => (
        <div key={at} class="input-pair">
          <input
            class="field"
            aria-label={`${keyNoun} ${at + 1}`}
            placeholder={`e.g. ${example}`}
            value={key}
            {...AS_TYPED}
            onInput={(event) => change(at, [event.currentTarget.value, value])}
          />
          <input
            class="field"
            aria-label={`${valueNoun} ${at + 1}`}
            aria-invalid={isWrong([key, value])}
            placeholder={valueNoun.toLowerCase()}
            value={value}
            {...AS_TYPED}
            onInput={(event) => change(at, [key, event.currentTarget.value])}
          />
          {at < rows.length && (
            <IconButton icon="close" label={`Remove ${key}`} onClick={() => change(at)} />
          )}
        </div>
      ))}
      {rows.some(isWrong) && <p role="alert">{rule?.message}</p>}
    </fieldset>
  );
}
