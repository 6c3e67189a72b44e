import type { Unsubscribe } from '../../ports/map-port';

type Method = (...args: never[]) => unknown;

/** Stands in for a method. `original` makes the call as it came. */
export type Wrapper<M extends Method> = (original: () => ReturnType<M>, ...args: Parameters<M>) => ReturnType<M>;

/** Wraps a method of one object, never of its class, so that other maps are left alone. */
export function wrap<Name extends string, Target extends Record<Name, Method>>(
  target: Target,
  name: Name,
  wrapper: Wrapper<Target[Name]>,
): Unsubscribe {
  const original = target[name];
  const wasOwn = Object.hasOwn(target, name);
  let active = true;
  const wrapped = (...args: Parameters<Target[Name]>): unknown => {
    const proceed = () => original.apply(target, args) as ReturnType<Target[Name]>;
    return active ? wrapper(proceed, ...args) : proceed();
  };
  target[name] = wrapped as Method as Target[Name];
  return () => {
    active = false;
    // Other code may since have wrapped it in turn. Its wrapper stays, and ours passes calls through.
    if (target[name] !== (wrapped as Method)) return;
    if (wasOwn) target[name] = original;
    else delete target[name];
  };
}

/** Makes a call, and cleans up after it even if it throws. */
export function finishWith<T>(call: () => T, ...cleanups: (Unsubscribe | undefined)[]): T {
  try {
    return call();
  } finally {
    for (const cleanup of cleanups) cleanup?.();
  }
}

/** Lends a global for one call: in strict mode, and so in an ESM bundle, assigning to an undeclared one throws. */
export function withGlobal<T>(name: string, call: () => T): T {
  const scope = globalThis as Record<string, unknown>;
  const wasOwn = Object.hasOwn(scope, name);
  const value = scope[name];
  scope[name] = value;
  return finishWith(call, () => (wasOwn ? (scope[name] = value) : delete scope[name]));
}
