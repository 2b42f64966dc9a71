import type { Options, Result, RexxError, Span } from './types.js';

/** Pick the operator that goes next, place the parentheses, or predict the value. */
export type ExerciseKind = 'order' | 'group' | 'value';
export type Difficulty = 1 | 2 | 3;

/** Names a set of exercises. The same name gives the same set in every release. */
export interface PracticeSetName {
  /** The generator's version. So far there is only 1. */
  version: number;
  /** A whole number from 0 to 999,999,999. */
  seed: number;
  kind: ExerciseKind;
  level: Difficulty;
}

/** A generated one is meant for the default settings. */
export interface Exercise {
  expression: string;
  variables: Record<string, string>;
}

export type Answer =
  /** After `done` operations, the operator or call at this `node` of `explain`'s tree is next. */
  | { kind: 'order'; done: number; node: number }
  /** The stretches of the expression that go in parentheses. */
  | { kind: 'group'; pairs: Span[] }
  /** The value, bare or as a REXX string. Null predicts an error. */
  | { kind: 'value'; value: string | null };

/** A known way to misread REXX that leads to the answer given. */
export interface Diagnosis {
  /** Stable, such as `power-right-to-left`. */
  id: string;
  /** Names the misreading. `Backticks` mark REXX, here and in `rule`. */
  message: string;
  /** What REXX really does. */
  rule: string;
  /** REXX that means what the misreading takes the expression to mean. */
  reading: string;
  /** A setting under which `reading` gives `outcome`, such as `in ASCII`. */
  condition?: string;
  outcome: Result;
}

export interface Mark {
  /** `almost` is no mistake: an operator that is ready but not first, or too few parentheses. */
  verdict: 'right' | 'almost' | 'wrong';
  /** `Backticks` mark REXX. */
  message: string;
  diagnosis?: Diagnosis;
}

/** Not `ok` when the expression has a syntax error or passes a limit. */
export type MarkResult = ({ ok: true } & Mark) | { ok: false; error: RexxError };

export interface PracticeEngine {
  /** Throws for a name that this release does not know. */
  practiceSet(name: PracticeSetName): Exercise[];
  /** Throws for an answer that does not belong to the expression. */
  mark(expression: string, answer: Answer, options?: Options): MarkResult;
}
