/** Of a long program an inspection holds only the clauses nearby, and each then has its index. */

import type { Clause, Inspection } from 'rexxlens';

type Listed = Pick<Inspection, 'clauses' | 'selected'> | null | undefined;

export function clauseAt(inspection: Listed, index: number): Clause | undefined {
  const clauses = inspection?.clauses ?? [];
  const isWhole = clauses[0]?.index === undefined;
  return isWhole ? clauses[index] : clauses.find((clause) => clause.index === index);
}

export function selectedClause(inspection: Listed): Clause | undefined {
  return clauseAt(inspection, inspection?.selected?.clause ?? -1);
}

export function failedClause(inspection: Listed): Clause | undefined {
  return inspection?.clauses.find(({ status }) => status === 'failed');
}

/** The index of the last clause that passes a test. */
export function lastIndexOf({ clauses }: Inspection, test: (clause: Clause) => unknown) {
  const at = clauses.findLastIndex(test);
  return at < 0 ? undefined : (clauses[at]?.index ?? at);
}
