import { type ExerciseKind, linkFormat, type PracticeSetName } from 'rexxlens';
import { KIND_IDS, LEVEL_IDS } from './kinds';
import type { Worksheet } from './links';

/** What a link to the practice view asks for. */
export type Request =
  | { page: 'menu' }
  | { page: 'set'; name: PracticeSetName }
  | { page: 'custom'; worksheet: Worksheet; kind: ExerciseKind | undefined };

function oneOf<Choice>(name: string, text: string | undefined, choices: Choice[]): Choice {
  if (text === undefined) throw linkFormat.damaged(`it has no ${name}`);
  const choice = choices.find((candidate) => String(candidate) === text);
  if (choice !== undefined) return choice;
  throw linkFormat.damaged(
    `${name} is ${linkFormat.quote(text)}, but must be one of ${choices.join(', ')}`,
  );
}

/** Throws a `LinkError`, so that a damaged link never shows some other exercise. */
export function requestOf({ kind, set, level, ...others }: linkFormat.Parameters): Request {
  if (others.src !== undefined) {
    const { source, clause, settings } = linkFormat.fromParameters(others);
    const chosen = kind === undefined ? undefined : oneOf('kind', kind, KIND_IDS);
    return { page: 'custom', worksheet: { source, clause, settings }, kind: chosen };
  }
  if ((set ?? kind ?? level) === undefined) return { page: 'menu' };
  if (set === undefined) throw linkFormat.damaged('it names neither a set nor an expression');
  const [, version, seed] = /^(\d{1,9})-(\d{1,9})$/.exec(set) ?? [];
  if (seed === undefined)
    throw linkFormat.damaged(`set is ${linkFormat.quote(set)}, but must be like 1-4711`);
  return {
    page: 'set',
    name: {
      version: Number(version),
      seed: Number(seed),
      kind: oneOf('kind', kind, KIND_IDS),
      level: oneOf('level', level, LEVEL_IDS),
    },
  };
}
