import type { Inspection, Token } from 'rexxlens';
import { firstReaching, spanAt, touching } from '../../components/spans';

/** The token whose reference entry helps at the cursor. */
export interface Topic {
  token: Token;
  /** In a call, the argument that the cursor is in, counted from 0. */
  argument?: number;
}

/** An operator or function name that the cursor touches, or else the call that it stands in. */
export function topicAt({ tokens, clauses }: Inspection, caret: number): Topic | undefined {
  const touched = [spanAt(tokens, caret, -1), spanAt(tokens, caret, 1)].find(
    (token) => token?.entry && token.kind !== 'blank',
  );
  if (touched) return { token: touched };

  const clause = clauses[firstReaching(clauses, caret)] ?? clauses.at(-1);
  const before = touching(tokens, { start: Math.min(clause?.start ?? caret, caret), end: caret });
  const blank = spanAt(tokens, caret, -1);
  const call = enclosingCall(before.filter((token) => token.end <= caret));
  return call ?? (blank?.entry ? { token: blank } : undefined);
}

function enclosingCall(before: Token[]): Topic | undefined {
  const open: (Required<Topic> | undefined)[] = [];
  for (const [index, { kind }] of before.entries()) {
    const previous = before[index - 1];
    const innermost = open.at(-1);
    if (kind === 'open') {
      open.push(previous?.kind === 'function' ? { token: previous, argument: 0 } : undefined);
    } else if (kind === 'close') {
      open.pop();
    } else if (kind === 'comma' && innermost) {
      innermost.argument += 1;
    }
  }
  return open.findLast(Boolean);
}
