/** The keys that work wherever the focus is, while a worksheet is on screen. */

import { signal } from '@preact/signals';
import type { Move } from 'rexxlens';
import { stepsDone } from '../components/progress';
import { currentInspection } from '../state/inspection';
import { showsWorksheet } from '../state/route';
import { liveRun } from '../state/run';
import { goToPass, travel } from '../state/travel';
import { predicts, setStep, step } from '../state/workspace';

export interface Shortcut {
  /** As `aria-keyshortcuts` writes them. */
  keys: string;
  does: string;
  run(): void;
  applies?(target: Element): boolean;
}

export const showsShortcuts = signal(false);

const FOCUS_TARGETS = {
  editor: '.cm-content, .editor-plain',
  steps: '.step-controls [aria-label="Next step"]',
  output: '[role="tab"][aria-selected="true"]',
};

export function focusOn(target: keyof typeof FOCUS_TARGETS): void {
  document.querySelector<HTMLElement>(FOCUS_TARGETS[target])?.focus();
}

function stepBy(change: 1 | -1): void {
  const explanation = currentInspection.peek()?.selected?.explanation;
  if (!explanation) return;
  const startsAfresh = step.peek() === null && (predicts.peek() || change === 1);
  const done = startsAfresh ? 0 : stepsDone(explanation, step.peek());
  setStep(stepsDone(explanation, done + change));
}

function passBy(change: 1 | -1): void {
  const execution = currentInspection.peek()?.selected?.execution;
  if (execution) goToPass(execution.pass + change);
}

const isProgram = () => liveRun.peek() !== null;
/** There Alt and the down arrow open the list. */
const isOutsideSelect = (target: Element) => !target.closest('select');
/** These are the keys that a presenter's remote control sends. */
const isPresenting = (target: Element) =>
  predicts.peek() && !target.closest('input, select, textarea, .editor');

export const MOVES: (Shortcut & { move: Move })[] = (
  [
    ['back-over', 'Shift+F9', 'Step back over'],
    ['back', 'F9', 'Step back'],
    ['over', 'F10', 'Step over'],
    ['into', 'F11', 'Step into'],
    ['out', 'Shift+F11', 'Step out'],
  ] as const
).map(([move, keys, does]) => ({ move, keys, does, run: () => travel(move), applies: isProgram }));

export const SHORTCUTS: Record<string, Shortcut[]> = {
  Anywhere: [
    { keys: 'F2', does: 'Go to the editor', run: () => focusOn('editor') },
    { keys: 'Alt+ArrowDown', does: 'Next step', run: () => stepBy(1), applies: isOutsideSelect },
    { keys: 'Alt+ArrowUp', does: 'Previous step', run: () => stepBy(-1), applies: isOutsideSelect },
    {
      keys: 'F1',
      does: 'Show this list',
      run: () => {
        showsShortcuts.value = true;
      },
    },
  ],
  'In a program': [
    ...MOVES,
    { keys: 'Alt+PageDown', does: 'Next pass', run: () => passBy(1), applies: isProgram },
    { keys: 'Alt+PageUp', does: 'Previous pass', run: () => passBy(-1), applies: isProgram },
  ],
  'In predict mode': [
    { keys: 'PageDown', does: 'Next step', run: () => stepBy(1), applies: isPresenting },
    { keys: 'PageUp', does: 'Previous step', run: () => stepBy(-1), applies: isPresenting },
  ],
};

function onKeyDown(event: KeyboardEvent): void {
  const { key, altKey, shiftKey, ctrlKey, metaKey, target } = event;
  if (ctrlKey || metaKey || !showsWorksheet.peek() || !(target instanceof Element)) return;
  const keys = [altKey && 'Alt', shiftKey && 'Shift', key].filter(Boolean).join('+');
  const shortcut = Object.values(SHORTCUTS)
    .flat()
    .find((one) => one.keys === keys);
  if (!shortcut || shortcut.applies?.(target) === false) return;
  event.preventDefault();
  event.stopPropagation();
  shortcut.run();
}

export function startShortcuts(): void {
  addEventListener('keydown', onKeyDown, { capture: true });
}
