import type { ProgramInputs } from 'rexxlens';

const isText = (value: unknown) => typeof value === 'string';

function isListOf(value: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(isItem);
}

function isTableOf(value: unknown, isItem: (item: unknown) => boolean): boolean {
  return typeof value === 'object' && value !== null && Object.values(value).every(isItem);
}

/** The inputs alone, in one order and without the empty ones, so that equal ones look equal. */
export function inputsOf({ args, input, functions, returnCodes }: ProgramInputs): ProgramInputs {
  const all = Object.entries({ args, input, functions, returnCodes });
  return Object.fromEntries(all.filter(([, given]) => Object.keys(given ?? {}).length > 0));
}

/** Whether stored data has their shape. */
export function areProgramInputs(stored: object): boolean {
  const { args = [], input = [], functions = {}, returnCodes = {} } = stored as ProgramInputs;
  return (
    isListOf(args, isText) &&
    isListOf(input, isText) &&
    isTableOf(functions, isText) &&
    isTableOf(returnCodes, Number.isInteger)
  );
}

export function isReturnCode(typed: string): boolean {
  return /^\s*-?\d{1,9}\s*$/.test(typed);
}
