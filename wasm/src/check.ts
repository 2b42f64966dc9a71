/** Checks the types of options. What their values may be is for the engine to say. */

type Check<Value> = (name: string, value: unknown) => Value;

function describe(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.slice(0, 40));
  }
  if (Array.isArray(value)) {
    return 'an array';
  }
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function expected(name: string, wanted: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${wanted}, not ${describe(value)}.`);
}

/** Any longer text is past the engine's limits, so the rest of it need not be copied. */
const LONGEST_TEXT = 17 * 1024 * 1024;
const LONGEST_NAME = 100;

export function text(name: string, value: unknown): string {
  if (typeof value !== 'string') {
    throw expected(name, 'a string', value);
  }
  return value.length > LONGEST_TEXT ? value.slice(0, LONGEST_TEXT) : value;
}

/** The name of a code page, an encoding or the like. */
export function shortText(name: string, value: unknown): string {
  return text(name, value).slice(0, LONGEST_NAME);
}

export function number(name: string, value: unknown): number {
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    throw expected(name, 'a number', value);
  }
  return value;
}

const LARGEST_INTEGER = 2 ** 31 - 1;

export function integer(name: string, value: unknown): number {
  if (typeof value !== 'number' || !Number.isInteger(value)) {
    throw expected(name, 'a whole number', value);
  }
  if (Math.abs(value) > LARGEST_INTEGER) {
    throw new RangeError(`${name} is far out of range: ${value}.`);
  }
  return value;
}

export function flag(name: string, value: unknown): boolean {
  if (typeof value !== 'boolean') {
    throw expected(name, 'true or false', value);
  }
  return value;
}

/** A count from 0. One that is too large is as good as the largest. */
export function count(name: string, value: unknown, largest = Number.MAX_SAFE_INTEGER): number {
  if (typeof value !== 'number' || value < 0 || Math.floor(value) !== value) {
    throw expected(name, 'a whole number from 0', value);
  }
  return Math.min(value, largest);
}

/** An offset or an index. */
export function position(name: string, value: unknown): number {
  return count(name, value, LARGEST_INTEGER);
}

/** Case is ignored. */
export function choice(name: string, value: unknown, first: string, second: string): string {
  const chosen = typeof value === 'string' ? value.toLowerCase() : undefined;
  if (chosen !== first && chosen !== second) {
    throw expected(name, `${first} or ${second}`, value);
  }
  return chosen;
}

export function optional<Value>(name: string, value: unknown, check: Check<Value>) {
  return value === undefined ? undefined : check(name, value);
}

export function list<Value>(name: string, value: unknown, check: Check<Value>): Value[] {
  if (!Array.isArray(value)) {
    throw expected(name, 'an array', value);
  }
  return Array.from(value, (item, index) => check(`${name}[${index}]`, item));
}

export function table<Value>(name: string, value: unknown, check: Check<Value>) {
  const entries = Object.entries(record(name, value));
  return Object.fromEntries(
    entries.map(([key, item]) => [key, check(`${name}[${describe(key)}]`, item)]),
  );
}

export function record(name: string, value: unknown): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Symbol.iterator in value) {
    throw expected(name, 'a plain object', value);
  }
  return value as Record<string, unknown>;
}

/** A misspelt option would otherwise give a wrong answer in silence. */
export function checkNames(options: object, known: ReadonlySet<string>): void {
  for (const name in options) {
    if (!known.has(name)) {
      throw new TypeError(`There is no option ${describe(name)}. Use ${[...known].join(', ')}.`);
    }
  }
}
