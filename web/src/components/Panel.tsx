import type { ComponentChildren } from 'preact';
import { IconButton } from './Icon';
import './panel.css';

export type HeadingLevel = 2 | 3 | 4;

/** What the owner of a panel says about its frame. */
export interface FrameProps {
  headingLevel?: HeadingLevel | undefined;
  onEnlarge?: (() => void) | undefined;
}

interface PanelProps extends FrameProps {
  name: string;
  title: string;
  tools?: ComponentChildren;
  children: ComponentChildren;
}

export function Panel({ name, title, headingLevel = 2, onEnlarge, tools, children }: PanelProps) {
  const Heading = `h${headingLevel}` as const;
  return (
    <div class={`panel pane pane-${name}`}>
      <div class="pane-head">
        <Heading class="caption">{title}</Heading>
        {tools}
        {onEnlarge && (
          <IconButton
            icon="enlarge"
            label={`Enlarge the ${title.toLowerCase()}`}
            onClick={onEnlarge}
          />
        )}
      </div>
      {children}
    </div>
  );
}

interface ToggleProps {
  label: string;
  pressed: boolean;
  onToggle: (pressed: boolean) => void;
}

/** Switches a panel to its other form. */
export function Toggle({ label, pressed, onToggle }: ToggleProps) {
  return (
    <button
      type="button"
      class="text-button pane-toggle"
      aria-pressed={pressed}
      onClick={() => onToggle(!pressed)}
    >
      {label}
    </button>
  );
}

interface ScrollerProps {
  label: string;
  class?: string;
  children: ComponentChildren;
}

/** Scrolls content that has no controls of its own. */
export function Scroller({ label, class: name = '', children }: ScrollerProps) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard scrolls only what has the focus
    <figure class={`scroller ${name}`} aria-label={label} tabIndex={0}>
      {children}
    </figure>
  );
}
