const MAX_LENGTH = 1024;

const ids = new WeakMap<object, number>();
let lastId = 0;
let log: number[] = [];

/**
 * Indexes read a log of changes instead of listening to their members. A listener would let a shape keep alive every
 * group that it was ever in, and nobody tells an index that it is no longer needed. So the log holds only numbers.
 */
export function noteChange(target: object): void {
  const id = ids.get(target);
  if (!id) return;
  if (log.length === MAX_LENGTH) log = [];
  log.push(id);
}

/** The number under which the target's changes are logged from now on. */
export function idOf(target: object): number {
  if (!ids.has(target)) ids.set(target, ++lastId);
  return ids.get(target)!;
}

/** Gives a function that tells what changed since it was last called, or nothing if that is too long ago. */
export function changeReader(): () => number[] | undefined {
  let seen: number[] | undefined;
  let length = 0;
  return () => {
    const news = seen === log ? log.slice(length) : undefined;
    seen = log;
    length = log.length;
    return news;
  };
}
