/**
 * A run in progress, and the executions in it. A moment counts the executions of clauses from 0,
 * in the order in which they start.
 */
import type {
  Dialect,
  Inspection,
  InspectOptions,
  Note,
  Options,
  Preview,
  RexxError,
  Span,
} from './types.js';

/** One expression of a clause. A loop's own `step`, `test` and `count` span the whole clause. */
export interface Part extends Span {
  role:
    | 'value'
    | 'condition'
    | 'argument'
    | 'start'
    | 'to'
    | 'by'
    | 'for'
    | 'while'
    | 'until'
    | 'step'
    | 'test'
    | 'count';
  /** Such as `TO` or `Argument 2`. */
  label: string;
  value?: Preview;
}

/** The program, or a routine or an INTERPRET in progress. */
export interface Frame {
  name: string;
  kind: 'main' | 'function' | 'subroutine' | 'trap' | 'interpret';
  /** The first 24. Null for one that was omitted. */
  arguments: (Preview | null)[];
  caller?: { clause: number; line: number; moment: number };
}

export interface ParsedItem extends Span {
  kind: 'variable' | 'placeholder' | 'literal' | 'absolute' | 'relative';
  /** As written. */
  text: string;
  /** Byte offsets into the string: what a target got, or what a pattern matched. */
  from: number;
  to: number;
  /** Of a target. */
  name?: string;
  value?: Preview;
  remark: string;
}

/** What one template of a PARSE, ARG or PULL did. */
export interface ParsedString {
  /** Up to 2,000 bytes of it. */
  string: Preview;
  items: ParsedItem[];
}

export interface Execution {
  moment: number;
  /** Which execution of its clause this is, from 0, and how many there are. */
  pass: number;
  passes: number;
  /** How many routines and INTERPRETs are in progress. */
  depth: number;
  /** The innermost first and the program last, and at most 100. */
  stack: Frame[];
  /** Inside an INTERPRET: its text, and this clause's place in that. */
  interpreted?: Span & { text: string };
  /** The routines and interpreted text that it entered, each with its first moment. */
  calls: { name: string; moment: number }[];
  parsed?: ParsedString[];
  /** Such as `The loop ends here.` */
  remark?: string;
}

/** Something that a clause reads when it is explained alone. */
export interface Input {
  kind: 'variable' | 'function';
  /** Its key in the option `variables` or `functions`. */
  name: string;
  value?: Preview;
}

/** The first place where the whole run goes otherwise in the other character set or dialect. */
export interface Parting {
  change: { codePage: string } | { dialect: Dialect };
  /** Such as `In ASCII, as on a PC`. */
  label: string;
  kind: 'output' | 'flow' | 'ending';
  /** The execution that wrote the line, took the turn or was the last. */
  moment: number;
  clause: number;
  line: number;
  here: string;
  there: string;
  message: string;
}

export interface StartOptions extends Options {
  /** Without history a run cannot go back, and `console` hands each line over once. Default: true. */
  history?: boolean;
  /** More input may come, so LINES and CHARS wait for it too. Default: false. */
  streamInput?: boolean;
}

export interface Progress {
  /** While it is `waiting`, `error.needs` says for what. */
  state: 'running' | 'waiting' | 'finished' | 'failed';
  program: boolean;
  /** The executions and the console's lines so far. */
  moments: number;
  lines: number;
  error?: RexxError;
  returned?: string;
  /** Once it has finished or failed. */
  notes?: Note[];
}

export interface ConsoleLine {
  kind: 'output' | 'command' | 'trace' | 'traceback';
  text: string;
  /** The execution that wrote it, and its line in the source. */
  moment: number;
  line: number;
  /** Of a command. */
  environment?: string;
  rc?: number;
  /** CHAROUT left it unfinished, so the next output continues it. */
  open?: boolean;
}

export interface VariableName {
  /** Of a stem's member, the stem's. A stem's ends with its period. */
  name: string;
  /** Of a member: its tail's bytes, in hex. */
  tail?: string;
}

export interface Variable extends VariableName {
  /** The whole name, such as `ROW.3`. */
  label: string;
  /** Of a stem, what was assigned to the stem itself. */
  value?: Preview;
  /** Of a stem: how many it has. */
  members?: number;
}

export interface VariableQuery {
  /** Lists this stem's members, instead of the simple variables and the stems. */
  stem?: string;
  from?: number;
  /** Default: 1,000. */
  count?: number;
}

export interface VariableList {
  total: number;
  variables: Variable[];
}

export type Move = 'into' | 'over' | 'out' | 'back' | 'back-over';

/** Nothing that looks at a run changes it, and looking is allowed between any two slices. */
export interface Run {
  /** Does about this many milliseconds of work. Default: all of it. */
  advance(work?: number): Progress;
  /** The function's value that the run waits for, which it remembers; or else a line of input. */
  answer(text: string): void;
  /** After the lines given so far, reading gives null strings. */
  endInput(): void;
  /** Raises HALT before the next clause. Untrapped, or while the run waits, that is Error 4. */
  halt(): void;
  console(from?: number, count?: number): ConsoleLine[];
  /** Of the options that `start` takes, only `variables` and `functions` count, with `alone`. */
  inspect(options?: InspectOptions): Inspection;
  /** Null when there is no such execution. */
  seek(moment: number, move: Move): number | null;
  /** As they were when that execution started. A moment past the last gives the present. */
  variables(moment: number, query?: VariableQuery): VariableList;
  /** The execution that gave the variable the value that it has at `moment`. */
  assignedAt(moment: number, variable: VariableName): number | null;
  /** Repeats the run on the other platforms. Null if one of them needs far more work. */
  compare(): Parting[] | null;
  /** The memory that is held only for going back. */
  historyBytes(): number;
  /** A run holds memory in the engine until this is called. */
  free(): void;
}

export interface RunEngine {
  /** Compiles the source. Nothing runs until the first `advance`. */
  start(source: string, options?: StartOptions): Run;
}
