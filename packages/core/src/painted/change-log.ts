import { IdentityMap } from '../base/identity';

const KEPT = 1024;

const ids = /* @__PURE__ */ new IdentityMap<object, number>();
let lastId = 0;
const log: number[] = [];
let count = 0;

/**
 * An index does not read the members that are far from a point, so a framework would not ask again when one comes near.
 * All targets share this one object. Reached through a reactive proxy, it links each change to each question.
 */
const signal = { count };
const SIGNAL: unique symbol = /* @__PURE__ */ Symbol('ringfence.changes');
const signalOf = (target: object | undefined) => (target as { [SIGNAL]?: typeof signal } | undefined)?.[SIGNAL];

/** Has a framework that holds the target take the running code to depend on the log. */
export const dependOnChanges = (target: object | undefined): unknown => signalOf(target)?.count;

/**
 * Indexes read a log of changes instead of listening to their members. A listener would let a shape keep alive every
 * group that it was ever in, and nobody tells an index that it is no longer needed. So the log holds only numbers.
 */
export function noteChange(target: object): void {
  const id = ids.get(target);
  if (!id) return;
  count++;
  if (log.push(id) > 2 * KEPT) log.splice(0, KEPT);
  Reflect.set(signalOf(target) ?? signal, 'count', count);
}

/** The number under which the target's changes are logged from now on. */
export function idOf(target: object): number {
  const known = ids.get(target);
  if (known) return known;
  Reflect.defineProperty(target, SIGNAL, { value: signal, configurable: true });
  return ids.set(target, ++lastId);
}

/** Gives a function that tells what changed since it was last called, or nothing if that is too long ago. */
export function changeReader(): () => number[] | undefined {
  let seen = count;
  return () => {
    const start = log.length - (count - seen);
    seen = count;
    return start < 0 ? undefined : log.slice(start);
  };
}
