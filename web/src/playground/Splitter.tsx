import type { Signal } from '@preact/signals';

const LEAST = 20;
const MOST = 80;
const KEY_STEP = 5;

interface SplitterProps {
  label: string;
  /** That of the bar itself: a vertical one stands between a left and a right part. */
  orientation: 'horizontal' | 'vertical';
  /** The first part's share of the parent, in percent. */
  share: Signal<number>;
}

/** A bar between two parts, to drag or to move with the arrow keys. */
export function Splitter({ label, orientation, share }: SplitterProps) {
  function resize(percent: number) {
    share.value = Math.max(LEAST, Math.min(percent, MOST));
  }

  function onPointerMove(event: PointerEvent & { currentTarget: HTMLElement }) {
    const whole = event.currentTarget.parentElement?.getBoundingClientRect();
    if (!whole || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const across = (event.clientX - whole.left) / whole.width;
    const down = (event.clientY - whole.top) / whole.height;
    resize(100 * (orientation === 'vertical' ? across : down));
  }

  function onKeyDown(event: KeyboardEvent) {
    const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    resize(share.value + direction * KEY_STEP);
  }

  return (
    <hr
      class="splitter"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      aria-valuenow={Math.round(share.value)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
    />
  );
}
