import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Needs } from 'rexxlens';
import { AS_TYPED } from '../components/as-typed';
import './program.css';

interface QuestionFormProps {
  needs: Needs;
  line?: number | undefined;
  onAnswer(text: string): Promise<void>;
}

/** The form is gone while the run goes on, and takes the focus back for the next question. */
let hasBeenAnswered = false;

/** Asks for what only the host could say: a line of input, or an outside function's value. */
export function QuestionForm({ needs, line, onAnswer }: QuestionFormProps) {
  const [text, setText] = useState('');
  const [refusal, setRefusal] = useState('');
  const subject = line === undefined ? 'This' : `Line ${line}`;
  const field = useRef<HTMLInputElement>(null);

  useLayoutEffect(() => {
    if (hasBeenAnswered && document.activeElement === document.body) field.current?.focus();
    hasBeenAnswered = false;
  }, []);

  async function onSubmit(event: SubmitEvent) {
    event.preventDefault();
    hasBeenAnswered = true;
    try {
      setText('');
      await onAnswer(text);
      setRefusal('');
    } catch (error) {
      setText(text);
      setRefusal((error as Error).message);
    }
  }

  return (
    <form class="question" data-testid="question" onSubmit={onSubmit}>
      <label>
        <span aria-live="polite">
          {needs.kind === 'input' ? (
            `${subject} waits for input`
          ) : (
            <>
              {subject} needs the value of <code>{needs.key}</code>
            </>
          )}
        </span>
        <input
          ref={field}
          class="field"
          value={text}
          {...AS_TYPED}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
      <button type="submit" class="button primary">
        Answer
      </button>
      {refusal && <p role="alert">{refusal}</p>}
    </form>
  );
}
