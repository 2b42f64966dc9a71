import { Advice } from '../../components/Advice';
import { activity, stop } from '../../state/inspection';
import { runAgain } from '../../state/job';
import './result.css';

/** Work that is taking long, was stopped, or came to nothing. */
export function Activity() {
  const current = activity.value;
  const isBusy = current.state === 'busy';
  return (
    <div role="status" class="activity">
      {current.state !== 'idle' && (
        <Advice tone={current.state === 'failed' ? 'error' : 'info'} testId="activity">
          <p>
            {isBusy && 'Working…'}
            {current.state === 'stopped' && 'Stopped. Your text is as you left it.'}
            {current.state === 'failed' && current.message}
          </p>
          {isBusy && <progress aria-label="Working" />}
          <button type="button" class="button advice-action" onClick={isBusy ? stop : runAgain}>
            {isBusy ? 'Stop' : 'Try again'}
          </button>
        </Advice>
      )}
    </div>
  );
}
