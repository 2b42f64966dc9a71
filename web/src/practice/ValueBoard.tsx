import { AS_TYPED } from '../components/as-typed';
import { isText } from '../teaching/guards';
import { useKept } from '../teaching/Place';
import type { BoardProps } from './board';

export function ValueBoard({ problem, isOver, submit, onSolved }: BoardProps) {
  const [typed, setTyped] = useKept('typed', '', isText);

  async function check(value: string | null) {
    if (await submit({ kind: 'value', value })) onSolved();
  }

  function onSubmit(event: Event) {
    event.preventDefault();
    check(typed);
  }

  return (
    <>
      <p class="board board-line">{problem.expression}</p>
      {!isOver && (
        <form class="value-form" onSubmit={onSubmit}>
          <label class="labelled">
            Your answer, with or without quotes
            <input
              class="field large code"
              value={typed}
              required
              {...AS_TYPED}
              onInput={(event) => setTyped(event.currentTarget.value)}
            />
          </label>
          <button type="submit" class="button primary">
            Check
          </button>
          <button type="button" class="button" onClick={() => check(null)}>
            It is an error
          </button>
        </form>
      )}
    </>
  );
}
