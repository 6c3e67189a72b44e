const KEPT = 1024;

const ids = new WeakMap<object, number>();
let lastId = 0;
const log: number[] = [];
let count = 0;

/**
 * Indexes read a log of changes instead of listening to their members. A listener would let a shape keep alive every
 * group that it was ever in, and nobody tells an index that it is no longer needed. So the log holds only numbers.
 */
export function noteChange(target: object): void {
  const id = ids.get(target);
  if (!id) return;
  count++;
  if (log.push(id) > 2 * KEPT) log.splice(0, KEPT);
}

/** The number under which the target's changes are logged from now on. */
export function idOf(target: object): number {
  if (!ids.has(target)) ids.set(target, ++lastId);
  return ids.get(target)!;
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
