import type { ComponentChildren, Ref } from 'preact';
import { classes } from '../components/classes';
import { asksForEmbed } from '../state/navigation';
import { screen } from '../state/route';
import { BadLink } from './BadLink';
import { Banners } from './Banners';
import { onDemand } from './on-demand';

const Embed = onDemand(async () => (await import('../embed/Embed')).Embed);

interface MainProps {
  element?: Ref<HTMLElement>;
  /** The view, if the address leads to one. */
  children?: ComponentChildren;
}

export function Main({ element, children }: MainProps) {
  const shown = screen.value;
  return (
    <main
      ref={element}
      id="content"
      class={classes('app-main', asksForEmbed() && 'is-framed')}
      tabIndex={-1}
    >
      <Banners />
      {children}
      {shown.kind === 'embed' && <Embed />}
      {shown.kind === 'bad-link' && <BadLink {...shown} />}
    </main>
  );
}
