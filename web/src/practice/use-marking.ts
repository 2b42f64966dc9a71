import { useEffect, useState } from 'preact/hooks';
import type { Answer, Mark } from 'rexxlens';
import { isCount, isObject } from '../teaching/guards';
import { useKept } from '../teaching/Place';
import { messageOf } from '../teaching/use-engine';
import { engine } from '../worker/client';
import type { Problem } from './problem';

interface Marking {
  mark?: Mark;
  failure?: string;
  /** How many answers have been given since the exercise came on screen. */
  attempts: number;
}

/** The engine refuses an answer of any other shape. */
function mayBeAnswer(value: unknown): value is Answer {
  return isObject(value);
}

/** Has answers marked, and keeps the latest. On a return, the engine marks that one afresh. */
export function useMarking({ expression, options }: Problem) {
  const [latest, setLatest] = useKept<Answer | undefined>('answer', undefined, mayBeAnswer);
  const [mistakes, setMistakes] = useKept('mistakes', 0, isCount);
  const [marking, setMarking] = useState<Marking>({ attempts: 0 });

  async function markOf(answer: Answer): Promise<Mark> {
    const mark = await engine.mark(expression, answer, options);
    if (!mark.ok) throw new Error(mark.error.message);
    return mark;
  }

  useEffect(() => {
    if (!latest) return;
    markOf(latest).then(
      (mark) => setMarking((now) => (now.attempts > 0 ? now : { mark, attempts: 0 })),
      // A stored answer that does not fit leaves the question open.
      () => undefined,
    );
  }, []);

  /** Whether the answer is right. */
  async function submit(answer: Answer): Promise<boolean> {
    try {
      const mark = await markOf(answer);
      setLatest(answer);
      if (mark.verdict === 'wrong') setMistakes(mistakes + 1);
      setMarking(({ attempts }) => ({ mark, attempts: attempts + 1 }));
      return mark.verdict === 'right';
    } catch (error) {
      setMarking(({ attempts }) => ({ failure: messageOf(error), attempts }));
      return false;
    }
  }

  return { ...marking, mistakes, submit };
}
