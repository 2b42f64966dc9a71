/** Turns an expression and its variables into a link to a worksheet that means the same. */

import { type Engine, encodeLink, LinkError, type Options } from 'rexxlens';
import { DEFAULT_ADDRESS } from './serve.js';
import { checked, UsageError } from './status.js';

/**
 * In a worksheet `a = b` assigns and `say x` is an instruction. In parentheses neither is. A call
 * that only programs can make, such as QUEUED(), would turn the expression into a command.
 */
function asClause(engine: Engine, expression: string, options: Options): string {
  const { tree } = engine.explain(expression, options);
  const root = tree?.nodes[tree.root];
  if (root === undefined) return expression;
  const { clauses, program } = engine.run(expression, options);
  const isBare = clauses.length === 1 && clauses[0]?.kind === 'expression';
  if (isBare && !program) return expression;
  const { start, end } = root;
  const enclosed = `(${expression.slice(start, end)})`;
  const clause = engine.run(enclosed, options).program ? `say ${enclosed}` : enclosed;
  return expression.slice(0, start) + clause + expression.slice(end);
}

/**
 * A stem goes before its members, which it would wipe out. Those go before the simple variables,
 * while the symbols in their tails still stand for themselves.
 */
function turnOf(name: string): number {
  const period = name.indexOf('.');
  if (period < 0) return 2;
  return period === name.length - 1 ? 0 : 1;
}

function assignments(engine: Engine, variables: Record<string, string> = {}): string[] {
  return Object.entries(variables)
    .sort(([one], [other]) => turnOf(one) - turnOf(other))
    .map(([name, value]) => engine.assignment(name, value));
}

function siteAddress(base: string): string {
  const url = URL.canParse(base) ? new URL(base) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new UsageError(`--base takes an http or https address, not "${base}".`);
  }
  url.hash = '';
  return url.href;
}

export async function linkTo(
  engine: Engine,
  expression: string,
  options: Options,
  base = DEFAULT_ADDRESS,
): Promise<string> {
  const clauses = checked(() => [
    ...assignments(engine, options.variables),
    asClause(engine, expression, options),
  ]);
  try {
    const link = {
      source: clauses.join('\n'),
      settings: engine.settings(options),
      functions: options.functions,
    };
    return siteAddress(base) + (await encodeLink(link));
  } catch (error) {
    throw error instanceof LinkError ? new UsageError(error.message) : error;
  }
}
