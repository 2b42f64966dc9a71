export const ExitStatus = { ok: 0, rexxError: 1, wrongUse: 2 } as const;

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
