import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { classes } from './classes';
import './dialog.css';

interface DialogProps {
  title: string;
  /** Takes the whole window. */
  isLarge?: boolean;
  onClose(): void;
  children: ComponentChildren;
}

/** Modal for as long as it is rendered. The browser traps the focus and handles Escape. */
export function Dialog({ title, isLarge, onClose, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    const close = () => element?.close();
    element?.setAttribute('closedby', 'any');
    element?.showModal();
    // After Back or Forward it would be about something that is no longer on screen.
    addEventListener('popstate', close);
    return () => removeEventListener('popstate', close);
  }, []);

  return (
    <dialog
      ref={dialog}
      class={classes('dialog no-print', isLarge && 'dialog-large')}
      aria-labelledby={titleId}
      onClose={onClose}
    >
      <div class="dialog-title">
        <h2 id={titleId}>{title}</h2>
        <button type="button" class="button quiet" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      {children}
    </dialog>
  );
}
