import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Reference, Token } from 'rexxlens';
import { KIND_NAMES } from './appearance';
import { EntryCard, findEntry } from './EntryCard';

interface TokenTooltipProps {
  id: string;
  token: Token;
  chip: HTMLElement;
  reference: Reference | null | undefined;
  onDismiss: () => void;
}

/** Stands above the row, where it hides neither the tree nor the steps that light up. */
export function TokenTooltip({ id, token, chip, reference, onDismiss }: TokenTooltipProps) {
  const tooltip = useRef<HTMLDivElement>(null);
  const entry = findEntry(reference, token.entry);

  useLayoutEffect(() => {
    const element = tooltip.current;
    if (!element?.parentElement) return;
    element.style.left = '0';
    const room = element.parentElement.clientWidth - element.offsetWidth;
    const row = element.parentElement.getBoundingClientRect();
    const left = chip.getBoundingClientRect().left - row.left;
    element.style.left = `${Math.max(0, Math.min(left, room))}px`;
    const isCramped = row.top < element.offsetHeight;
    element.dataset.side = isCramped ? 'below' : 'above';
  });

  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => event.key === 'Escape' && onDismiss();
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [onDismiss]);

  return (
    <div class="token-tooltip" role="tooltip" id={id} ref={tooltip}>
      {entry && reference ? (
        <EntryCard entry={entry} reference={reference} />
      ) : (
        <div class="entry-card">{KIND_NAMES[token.kind]}</div>
      )}
    </div>
  );
}
