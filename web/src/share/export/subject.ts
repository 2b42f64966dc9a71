import type {
  Clause,
  Difference,
  Execution,
  Explanation,
  Inspection,
  RexxError,
  Settings,
} from 'rexxlens';
import { isPartial } from '../../components/value-runs';
import { ownErrorOf } from '../../program/outcome';
import { selectedClause } from '../../worker/clauses';

/** What an export, a handout or an embed is about: one clause of a worksheet. */
export interface Subject {
  source: string;
  settings: Settings;
  clauses: Clause[];
  clause: Clause | undefined;
  explanation: Explanation | undefined;
  /** The text that the explanation's spans are of. */
  explained: string;
  program: boolean;
  execution: Execution | undefined;
  value: { text: string; hex: string } | undefined;
  /** The clause's own error, or else the one that kept it from running. */
  error: RexxError | undefined;
  /** The error that ended this clause's steps. */
  ownError: RexxError | undefined;
}

export function subjectOf(
  source: string,
  settings: Settings,
  inspection: Inspection,
  isAlone = false,
): Subject {
  const { clauses, selected } = inspection;
  const result = selected?.result;
  const ownError = ownErrorOf({ inspection, isAlone });
  return {
    source,
    settings,
    clauses,
    clause: selectedClause(inspection),
    explanation: selected?.explanation ?? undefined,
    explained: selected?.source ?? source,
    program: inspection.program,
    execution: selected?.execution ?? undefined,
    value: result?.ok ? { text: result.value, hex: result.hex } : undefined,
    error: result || inspection.error?.needs ? ownError : inspection.error,
    ownError,
  };
}

/** Such as `line 5, pass 3 of 12`. Undefined where there is nothing to choose from. */
export function describePlace({ clauses, clause, execution }: Subject): string | undefined {
  if (!clause || clauses.length === 1) return undefined;
  const isRepeated = execution && execution.passes > 1;
  return `line ${clause.line}${isRepeated ? `, pass ${execution.pass + 1} of ${execution.passes}` : ''}`;
}

export function describeSettings({ codePage, dialect, digits, fuzz, form }: Settings): string {
  const numeric = `DIGITS ${digits}, FUZZ ${fuzz}, ${form.toUpperCase()}`;
  return `Code page ${codePage}, ${dialect.toUpperCase()} arithmetic, ${numeric}`;
}

export function describeDifference({ label, there }: Difference): string {
  if (!there.ok) return `${label}, this is an error: ${there.error.message}`;
  return `${label}, this gives "${printable(there.value.text)}${isPartial(there.value) ? '…' : ''}".`;
}

/** The notes, and what another character set or dialect would give. */
export function remarksOn({ notes, differences }: Explanation): string[] {
  return [...notes.map((note) => note.message), ...(differences ?? []).map(describeDifference)];
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

const CONTROL_PICTURES = 0x2400;

/** Control characters as their pictures: XML cannot hold most of them, and none can be seen. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : '\ufffd';
  });
}
