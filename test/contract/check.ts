import type { Adapter, Driver } from './driver';

export interface Check {
  title: string;
  /** Set if only one SDK has the thing checked. */
  sdk?: Driver['sdk'];
  /** Set if it watches an animation, which a user who prefers reduced motion never gets. */
  needsMotion?: boolean;
  /** `ringfence` calls either the adapter's functions or the methods that it registered. */
  run(driver: Driver, ringfence: Adapter): void | Promise<void>;
}

export const check = (title: string, run: Check['run'], needs: Pick<Check, 'sdk' | 'needsMotion'> = {}): Check => ({
  title,
  run,
  ...needs,
});

const text = (value: unknown): string =>
  JSON.stringify(value, (_, each) =>
    each === undefined || (typeof each === 'number' && !Number.isFinite(each)) ? `<${each}>` : each,
  );

/** The map would not tell what a check needs to know, which is no fault of the adapter. */
export class Skipped extends Error {}

export function skip(reason: string): never {
  throw new Skipped(reason);
}

export function ok(condition: unknown, claim: string): asserts condition {
  if (!condition) throw new Error(`Not so: ${claim}`);
}

/** Compares plain data. */
export function equal(actual: unknown, expected: unknown, what = 'the result'): void {
  if (text(actual) !== text(expected)) throw new Error(`${what} is ${text(actual)}, not ${text(expected)}`);
}

/** Compares lists of the SDK's objects, by identity. */
export function sameItems(actual: unknown[], expected: unknown[], what = 'the list'): void {
  const found = actual.map((item) => expected.indexOf(item));
  equal(found, [...expected.keys()], `${what}, as positions in the expected list,`);
}

export function near(actual: number, expected: number, tolerance: number, what: string): void {
  if (Math.abs(actual - expected) <= tolerance) return;
  throw new Error(`${what} is ${actual}, not within ${tolerance} of ${expected}`);
}

/** The call must throw a `RingfenceError` with this code. */
export function refuses(call: () => unknown, code: string, message = /./): void {
  try {
    call();
  } catch (thrown) {
    const error = thrown as Error & { code?: string };
    equal([error.name, error.code], ['RingfenceError', code], `"${error.message}"`);
    return ok(message.test(error.message), `"${error.message}" matches ${message}`);
  }
  throw new Error(`${call} did not throw ${code}`);
}

export async function frames(count: number): Promise<void> {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
}

export async function until(condition: () => unknown): Promise<void> {
  for (let left = 600; !condition(); left--) {
    ok(left, `${condition} comes true`);
    await frames(1);
  }
}
