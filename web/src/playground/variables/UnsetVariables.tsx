import { useRef } from 'preact/hooks';
import type { UnsetVariable } from 'rexxlens';
import { Advice } from '../../components/Advice';
import { AS_TYPED } from '../../components/as-typed';
import { source } from '../../state/workspace';
import { engine } from '../../worker/client';
import { applyEdits, focusEditor } from '../editor/handle';
import { pointAtSpan } from '../pointer';
import './variables.css';

const MOST_FIELDS = 6;

/** Points out the variables that have no value, each with a field that inserts its assignment. */
export function UnsetVariables({ unset }: { unset: UnsetVariable[] }) {
  if (unset.length === 0) return null;
  return (
    <Advice tone="info" testId="unset">
      <p>
        {unset.length === 1
          ? 'This variable has no value, so it stands for its own name:'
          : 'These variables have no value, so they stand for their own names:'}
      </p>
      {unset.slice(0, MOST_FIELDS).map((variable) => (
        <AssignmentField key={variable.name} variable={variable} />
      ))}
      {unset.length > MOST_FIELDS && <p>and {unset.length - MOST_FIELDS} more</p>}
    </Advice>
  );
}

function AssignmentField({ variable }: { variable: UnsetVariable }) {
  const { name, insertAt } = variable;
  const field = useRef<HTMLInputElement>(null);

  async function assign(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    const nextField = event.currentTarget.nextElementSibling?.querySelector('input');
    const before = source.peek();
    try {
      const clause = await engine.assignment(name, field.current?.value ?? '');
      if (source.peek() !== before) return;
      await applyEdits([{ start: insertAt, end: insertAt, text: `${clause}\n` }]);
      if (nextField) nextField.focus();
      else focusEditor();
    } catch (error) {
      field.current?.setCustomValidity((error as Error).message);
      field.current?.reportValidity();
    }
  }

  return (
    <form
      class="assignment"
      onSubmit={assign}
      onFocusIn={() => pointAtSpan(variable)}
      onFocusOut={() => pointAtSpan(null)}
    >
      <code>{name} =</code>
      <input
        ref={field}
        class="field"
        aria-label={`Value of ${name}`}
        placeholder="value"
        {...AS_TYPED}
        onInput={(event) => event.currentTarget.setCustomValidity('')}
      />
      <button type="submit" class="button advice-action" aria-label={`Set ${name}`}>
        Set
      </button>
    </form>
  );
}
