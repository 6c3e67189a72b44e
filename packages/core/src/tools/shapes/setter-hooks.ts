import { IdentityMap } from '../../base/identity';
import type { Unsubscribe } from '../../ports/map-port';
import { subscribe } from '../../dom/subscriptions';

const hooks = /* @__PURE__ */ new IdentityMap<object, Set<(isDone: boolean) => void>>();
const hooked = /* @__PURE__ */ new WeakSet<object>();

/** Calls back just before, and just after, each call of one of an object's wrapped setters. */
export const onSetter = (target: object, listener: (isDone: boolean) => void): Unsubscribe =>
  subscribe(hooks, target, listener);

/** Wraps the setters of a class, once, for an SDK whose events are missing or come too late. */
export function wrapSetters(prototype: object, names: string[]): void {
  if (hooked.has(prototype)) return;
  hooked.add(prototype);
  const methods = prototype as Record<string, (...args: unknown[]) => unknown>;
  for (const name of names) {
    const original = methods[name];
    if (!original) continue;
    methods[name] = function (this: object, ...args: unknown[]) {
      const listeners = hooks.get(this);
      if (!listeners?.size) return original.apply(this, args);
      const tell = (isDone: boolean): void => [...listeners].forEach((listener) => listener(isDone));
      tell(false);
      try {
        return original.apply(this, args);
      } finally {
        tell(true);
      }
    };
  }
}
