import { optionError } from './options';

/** What an option must be: the test, and the words that end the message if it fails. */
export type Check = [test: (value: never) => boolean, wanted: string];

export const FLAG: Check = [(value) => typeof value === 'boolean', 'true or false'];
export const TEXT: Check = [(value) => typeof value === 'string', 'a string'];
export const FUNCTION: Check = [(value) => typeof value === 'function', 'a function'];
/** Infinity means none. */
export const LIMIT: Check = [(value) => typeof value === 'number' && value >= 0, 'a number, 0 or more'];
export const AMOUNT: Check = [(value) => Number.isFinite(value) && value >= 0, 'a finite number, 0 or more'];
export const POSITIVE: Check = [(value) => Number.isFinite(value) && value > 0, 'a positive number'];

export const oneOf = (choices: readonly string[]): Check => [
  (value) => choices.includes(value),
  `one of ${choices.join(', ')}`,
];

export function check(name: string, value: unknown, [test, wanted]: Check): void {
  if (!test(value as never)) throw optionError(name, value, wanted);
}

/** Checks those of the named members that are given. */
export function checkGiven(given: object, checks: Record<string, Check>): void {
  for (const [name, wanted] of Object.entries(checks)) {
    const value = (given as Record<string, unknown>)[name];
    if (value !== undefined) check(name, value, wanted);
  }
}

export function readAmount(name: string, value: unknown, wanted = AMOUNT): number {
  check(name, value, wanted);
  return value as number;
}
