import { getSystemErrorMap } from 'node:util';

export const ExitStatus = { ok: 0, rexxError: 1, wrongUse: 2, interrupted: 130 } as const;

/** The command cannot start: an argument is wrong, or a file or port cannot be had. */
export class UsageError extends Error {}

/** The engine throws these two for a bad option, and nothing else. */
export function checked<Value>(call: () => Value): Value {
  try {
    return call();
  } catch (error) {
    const isBadOption = error instanceof TypeError || error instanceof RangeError;
    throw isBadOption ? new UsageError(error.message) : error;
  }
}

/** Such as `no such file or directory`. */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
