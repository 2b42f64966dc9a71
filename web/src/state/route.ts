import { computed, signal } from '@preact/signals';
import { type LinkError, linkFormat } from 'rexxlens';

export const VIEW_NAMES = ['playground', 'lessons', 'practice', 'reference', 'code-pages'] as const;

export type ViewName = (typeof VIEW_NAMES)[number];

export interface Route {
  view: ViewName;
  params: linkFormat.Parameters;
}

export interface Refusal {
  error: LinkError;
  /** The same link without its check value, if that one opens. */
  unchecked?: string;
}

/** What the address has led to. */
export type Screen =
  | { kind: 'opening' }
  | { kind: 'view'; route: Route }
  | { kind: 'embed' }
  | ({ kind: 'bad-link' } & Refusal);

const PLAYGROUND: Route = { view: 'playground', params: {} };

/** Only navigation sets this. */
export const screen = signal<Screen>({ kind: 'opening' });

export const route = computed(() =>
  screen.value.kind === 'view' ? screen.value.route : PLAYGROUND,
);

export const showsWorksheet = computed(
  () =>
    screen.value.kind === 'embed' ||
    (screen.value.kind === 'view' && route.value.view === 'playground'),
);

/** The address of a view. That of the playground leads to the worksheet in hand. */
export function viewHref(view: ViewName, params: linkFormat.Parameters = {}): string {
  return linkFormat.formatReadable({ view, ...params });
}

/** The page's own URL, whatever path it is served under, with another fragment. */
export function pageUrl(fragment: string): string {
  return `${location.origin}${location.pathname}${fragment}`;
}
