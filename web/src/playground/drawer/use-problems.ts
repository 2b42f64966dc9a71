import { computed, effect, useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import type { Problem } from 'rexxlens';
import { currentInspection } from '../../state/inspection';
import { predicts, settings, source } from '../../state/workspace';
import { engine } from '../../worker/client';
import { codeMirror } from '../editor/handle';

/** A half-typed line is no problem yet, and the answer to a keystroke goes first. */
const PAUSE_MS = 300;

export interface CheckedProblems {
  list: Problem[];
  /** The text that they are of. Undefined until one has been checked. */
  of: string | undefined;
}

/** Checks the whole text whenever the typing pauses, and marks what it finds in the editor. */
export function useProblems(): CheckedProblems {
  const checked = useSignal<CheckedProblems>({ list: [], of: undefined });

  useEffect(() => {
    function show(list: Problem[], of?: string) {
      checked.value = { list, of };
      codeMirror.peek()?.markProblems(list);
    }

    const isAnswered = computed(() => currentInspection.value !== null);
    const stop = effect(() => {
      const [text, options, isHidden] = [source.value, settings.value, predicts.value];
      if (!isAnswered.value) return;
      const timer = setTimeout(async () => {
        // Settings that the engine refuses have a message of their own.
        const found = isHidden
          ? undefined
          : await engine.check(text, options).catch(() => undefined);
        if (source.peek() === text) show(found?.problems ?? [], found && text);
      }, PAUSE_MS);
      return () => clearTimeout(timer);
    });
    return () => {
      stop();
      show([]);
    };
  }, []);

  // The editor may come after the first check.
  useEffect(() => {
    if (checked.value.of === source.peek()) codeMirror.value?.markProblems(checked.value.list);
  }, [codeMirror.value]);

  return checked.value;
}
