import type { ComponentType } from 'preact';
import { Playground } from '../playground/Playground';
import type { ViewName } from '../state/route';
import { onDemand } from './on-demand';

export interface View {
  name: ViewName;
  title: string;
  Component: ComponentType;
}

/** In the order of the navigation. All but the playground are wrapped in `onDemand`. */
export const VIEWS: View[] = [
  { name: 'playground', title: 'Playground', Component: Playground },
  {
    name: 'lessons',
    title: 'Lessons',
    Component: onDemand(async () => (await import('../lessons/Lessons')).Lessons),
  },
  {
    name: 'practice',
    title: 'Practice',
    Component: onDemand(async () => (await import('../practice/Practice')).Practice),
  },
  {
    name: 'reference',
    title: 'Reference',
    Component: onDemand(async () => (await import('../reference/Reference')).Reference),
  },
  {
    name: 'code-pages',
    title: 'Code pages',
    Component: onDemand(async () => (await import('../code-pages/CodePages')).CodePages),
  },
];
