import type { RefObject } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Reference, Token } from 'rexxlens';
import { classes } from '../classes';
import { type HighlightProps, pointing } from '../highlight';
import { Toggle } from '../Panel';
import { PageButton, usePage } from '../paging';
import { indexAfterKey, useFocusAfterRender } from '../roving';
import { KIND_NAMES, tokenClass, tokenLabel } from './appearance';
import { TokenTooltip } from './TokenTooltip';
import './tokens.css';

const PAGE_SIZE = 64;

interface TokenRowProps extends HighlightProps {
  tokens: Token[];
  reference?: Reference | null | undefined;
  /** The token to keep in sight when there are too many to draw. */
  anchor?: number | undefined;
  onPick?: (token: Token) => void;
}

export function TokenRow(props: TokenRowProps) {
  const { tokens, reference, anchor = 0, highlight, onHighlight, onPick } = props;
  const row = useRef<HTMLDivElement>(null);
  const tooltipId = useId();
  const page = usePage(tokens.length, PAGE_SIZE, anchor);
  const [visited, setVisited] = useState(0);
  const [described, setDescribed] = useState<{ index: number; chip: HTMLElement } | null>(null);
  const focusAfterRender = useFocusAfterRender(row);
  const tabStop = Math.max(page.from, Math.min(visited, page.to - 1));
  const describedToken = described && tokens[described.index];

  const strip = useRef<HTMLDivElement>(null);
  const overflows = useOverflow(strip);
  const [isWrapped, setIsWrapped] = useState(false);

  useLayoutEffect(() => reveal(anchor), [anchor]);
  useLayoutEffect(() => reveal(visited), [visited]);

  function reveal(index: number) {
    const scroller = strip.current?.parentElement;
    const chip = strip.current?.querySelectorAll<HTMLElement>('.token')[index - page.from];
    if (!overflows || !scroller || !chip) return;
    const least = chip.offsetLeft + chip.offsetWidth - scroller.clientWidth;
    scroller.scrollLeft = Math.min(Math.max(scroller.scrollLeft, least), chip.offsetLeft);
  }

  function onKeyDown(event: KeyboardEvent) {
    const target = indexAfterKey(event, tabStop, tokens.length - 1);
    if (target === undefined) return;
    event.preventDefault();
    setVisited(target);
    page.show(target);
    focusAfterRender();
  }

  function chip(token: Token, index: number) {
    const isLit = token.node !== undefined && token.node === highlight;
    return (
      <button
        key={index}
        type="button"
        class={classes('token', tokenClass(token), isLit && 'is-lit')}
        data-testid="token"
        data-roving
        tabIndex={index === tabStop ? 0 : -1}
        aria-label={`${tokenLabel(token)} (${KIND_NAMES[token.kind]})`}
        aria-describedby={described?.index === index ? tooltipId : undefined}
        {...pointing(token.node, onHighlight)}
        onMouseEnter={(event) => setDescribed({ index, chip: event.currentTarget })}
        onFocus={(event) => {
          setVisited(index);
          setDescribed({ index, chip: event.currentTarget });
        }}
        onBlur={() => setDescribed(null)}
        onKeyDown={onKeyDown}
        onClick={() => onPick?.(token)}
      >
        {tokenLabel(token)}
      </button>
    );
  }

  return (
    <div class="token-row" ref={row} onPointerLeave={() => setDescribed(null)}>
      <div class={classes('token-scroller', isWrapped && 'is-wrapped')}>
        <div class="token-chips" ref={strip} role="toolbar" aria-label="Tokens">
          <PageButton page={page} side="earlier" noun="token" />
          {tokens.slice(page.from, page.to).map((token, at) => chip(token, page.from + at))}
          <PageButton page={page} side="later" noun="token" />
        </div>
      </div>
      {(overflows || isWrapped) && (
        <Toggle
          label={`All ${tokens.length.toLocaleString('en')}`}
          pressed={isWrapped}
          onToggle={setIsWrapped}
        />
      )}
      {describedToken && (
        <TokenTooltip
          id={tooltipId}
          token={describedToken}
          chip={described.chip}
          reference={reference}
          onDismiss={() => setDescribed(null)}
        />
      )}
    </div>
  );
}

/** Whether an element is wider than its parent. Observing that forces no layout on a keystroke. */
function useOverflow(ref: RefObject<HTMLElement | null>): boolean {
  const [overflows, setOverflows] = useState(false);
  useLayoutEffect(() => {
    const inner = ref.current;
    const outer = inner?.parentElement;
    if (!inner || !outer) return;
    const observer = new ResizeObserver(() => setOverflows(inner.offsetWidth > outer.clientWidth));
    observer.observe(inner);
    observer.observe(outer);
    return () => observer.disconnect();
  }, [ref]);
  return overflows;
}
