// Under a framework such as Vue, one layer is met both as itself and as a proxy, which `===` and a WeakMap tell apart.
// A hidden member reads the same through both.

const IDENTITY: unique symbol = /* @__PURE__ */ Symbol('ringfence.identity');

const knownIdentityOf = (value: unknown): object =>
  (value && Object.hasOwn(value, IDENTITY) ? (value as Record<symbol, object>)[IDENTITY] : value) as object;

/** A key that an object shares with all its proxies. A frozen object, which frameworks leave alone, is its own key. */
export function identityOf(target: object): object {
  // Frozen, so that it gets no proxy of its own.
  if (!Object.hasOwn(target, IDENTITY)) Reflect.defineProperty(target, IDENTITY, { value: Object.freeze({}) });
  return knownIdentityOf(target);
}

/** `===`, seeing through proxies. Only `own`, one of the map's objects, is ever marked. */
export const isSame = (own: unknown, other: unknown): boolean =>
  own === other || (!!own && !!other && typeof own === 'object' && identityOf(own) === knownIdentityOf(other));

/** A WeakMap to which an object and its proxies are one key. */
export class IdentityMap<Key extends object, Value> {
  readonly #values = new WeakMap<object, Value>();

  get(key: Key): Value | undefined {
    return this.#values.get(knownIdentityOf(key));
  }

  set(key: Key, value: Value): Value {
    this.#values.set(identityOf(key), value);
    return value;
  }

  delete(key: Key): void {
    this.#values.delete(knownIdentityOf(key));
  }
}

/** Works a value out once for an object and all its proxies. */
export function memoByIdentity<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new IdentityMap<Key, Value>();
  return (key) => known.get(key) ?? known.set(key, make(key));
}
