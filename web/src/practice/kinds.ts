import type {
  Difficulty,
  ExerciseKind,
  Explanation,
  PracticeSetName,
  Result,
  TreeNode,
} from 'rexxlens';

interface KindWording {
  title: string;
  task: string;
  taskOnPaper: string;
  sample: string;
}

export const KINDS: Record<ExerciseKind, KindWording> = {
  order: {
    title: 'What goes next?',
    task: 'Pick the operator that REXX applies next, until one value is left.',
    taskOnPaper: 'Number the operators in the order in which REXX applies them.',
    sample: '2 + 3 [*] 4',
  },
  group: {
    title: 'Place the parentheses',
    task: 'Show how REXX reads it: put every operation in parentheses, except the one done last.',
    taskOnPaper: 'Put every operation in parentheses, except the one that REXX does last.',
    sample: '2 + [(]3 * 4[)]',
  },
  value: {
    title: 'Predict the value',
    task: 'Work it out, and type exactly what REXX gives.',
    taskOnPaper: 'Work it out, and write exactly what REXX gives, with every blank and zero.',
    sample: '2 + 3 * 4 → [?]',
  },
};

export const KIND_IDS = Object.keys(KINDS) as ExerciseKind[];

export const LEVELS: Record<Difficulty, string> = { 1: 'Basics', 2: 'Traps', 3: 'Real code' };

export const LEVEL_IDS: Difficulty[] = [1, 2, 3];

const GENERATOR_VERSION = 1;
const SEEDS = 100_000;

export function newSet(kind: ExerciseKind, level: Difficulty): PracticeSetName {
  return { version: GENERATOR_VERSION, seed: Math.floor(Math.random() * SEEDS), kind, level };
}

export function scoreName(kind: ExerciseKind, level: Difficulty): string {
  return `practice/${kind}/${level}`;
}

export function isOperation({ kind }: { kind: string }): boolean {
  return kind === 'prefix' || kind === 'binary' || kind === 'call';
}

/** Why an expression does not suit a kind of exercise, if it does not. */
export function obstacle(kind: ExerciseKind, explained: Result & Explanation): string | undefined {
  if (kind === 'value') return undefined;
  const nodes = explained.tree?.nodes ?? [];
  if (nodes.filter(isOperation).length < 2) return 'needs at least two operations';
  const competes = ({ level, children }: TreeNode) =>
    level && children.some((child) => nodes[child]?.level);
  if (kind === 'group' && !nodes.some(competes)) return 'needs a pair that is not written yet';
  if (kind === 'order' && !explained.ok) return 'needs an expression that runs without an error';
  return undefined;
}
