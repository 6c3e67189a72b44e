type Handler = Parameters<google.maps.MVCObject['addListener']>[1];
interface Listener extends google.maps.MapsEventListener {
  name: string;
  handler: Handler;
}

const listeners = new WeakMap<object, Set<Listener>>();
let live = 0;

/** How many Maps listeners are live on one object, or on all. The double adds none of its own. */
export const countListeners = (target?: object): number => (target ? (listeners.get(target)?.size ?? 0) : live);

const listenersOf = (target: object, name?: string) =>
  [...(listeners.get(target) ?? [])].filter((listener) => name === undefined || listener.name === name);

export const event = {
  addListener(target: object, name: string, handler: Handler): google.maps.MapsEventListener {
    const all = listeners.get(target) ?? new Set();
    const listener: Listener = { name, handler, remove: () => void (all.delete(listener) && live--) };
    listeners.set(target, all.add(listener));
    live++;
    return listener;
  },
  addListenerOnce(target: object, name: string, handler: Handler): google.maps.MapsEventListener {
    const listener = event.addListener(target, name, (...args: unknown[]) => {
      listener.remove();
      handler.apply(target, args);
    });
    return listener;
  },
  removeListener: (listener: google.maps.MapsEventListener) => listener.remove(),
  hasListeners: (target: object, name: string) => listenersOf(target, name).length > 0,
  clearListeners: (target: object, name: string) => listenersOf(target, name).forEach((each) => each.remove()),
  clearInstanceListeners: (target: object) => listenersOf(target).forEach((each) => each.remove()),
  trigger(target: object, name: string, ...args: unknown[]) {
    for (const each of listenersOf(target, name))
      if (listeners.get(target)!.has(each)) each.handler.apply(target, args);
  },
} satisfies Partial<typeof google.maps.event>;

/** The double's own wiring: who repaints when an object changes. */
const watchers = new WeakMap<object, Set<() => void>>();
export const watch = (target: object, repaint: () => void) =>
  void watchers.set(target, (watchers.get(target) ?? new Set()).add(repaint));
export const changed = (target: object) => watchers.get(target)?.forEach((repaint) => repaint());

export class MVCObject implements google.maps.MVCObject {
  #values = new Map<string, unknown>();
  #bindings = new Map<string, { target: google.maps.MVCObject; key: string; link: google.maps.MapsEventListener }>();

  addListener(name: string, handler: Handler) {
    return event.addListener(this, name, handler);
  }
  get(key: string): any {
    const bound = this.#bindings.get(key);
    return bound ? bound.target.get(bound.key) : this.#values.get(key);
  }
  set(key: string, value: unknown) {
    const bound = this.#bindings.get(key);
    if (bound) return bound.target.set(bound.key, value);
    this.#values.set(key, value);
    this.notify(key);
  }
  notify(key: string) {
    changed(this);
    event.trigger(this, `${key.toLowerCase()}_changed`);
  }
  setValues(values?: object | null) {
    for (const [key, value] of Object.entries(values ?? {})) {
      const setter = Reflect.get(this, `set${key[0].toUpperCase()}${key.slice(1)}`);
      if (typeof setter === 'function') setter.call(this, value);
      else this.set(key, value);
    }
  }
  bindTo(key: string, target: google.maps.MVCObject, targetKey?: string | null, noNotify?: boolean) {
    this.unbind(key);
    const link = target.addListener(`${(targetKey ?? key).toLowerCase()}_changed`, () => this.notify(key));
    this.#bindings.set(key, { target, key: targetKey ?? key, link });
    if (!noNotify) this.notify(key);
  }
  unbind(key: string) {
    this.#values.set(key, this.get(key));
    this.#bindings.get(key)?.link.remove();
    this.#bindings.delete(key);
  }
  unbindAll() {
    for (const key of this.#bindings.keys()) this.unbind(key);
  }
}

export class MVCArray<T> extends MVCObject implements google.maps.MVCArray<T> {
  #items: T[];
  constructor(items?: T[] | null) {
    super();
    this.#items = items ?? [];
  }
  getArray() {
    return this.#items;
  }
  getAt(i: number) {
    return this.#items[i];
  }
  getLength() {
    return this.#items.length;
  }
  forEach(callback: (item: T, i: number) => void) {
    this.#items.forEach((item, i) => callback(item, i));
  }
  setAt(i: number, item: T) {
    if (i >= this.#items.length) return this.insertAt(i, item);
    const previous = this.#items[i];
    this.#items[i] = item;
    this.#fire('set_at', i, previous);
  }
  insertAt(i: number, item: T) {
    this.#items.splice(i, 0, item);
    this.#fire('insert_at', i);
  }
  removeAt(i: number) {
    const removed = this.#items.splice(i, 1);
    if (removed.length) this.#fire('remove_at', i, removed[0]);
    return removed[0];
  }
  push(item: T) {
    this.insertAt(this.#items.length, item);
    return this.#items.length;
  }
  pop() {
    return this.removeAt(this.#items.length - 1);
  }
  clear() {
    for (let left = this.#items.length; left > 0; left--) this.pop();
  }
  #fire(name: string, ...args: unknown[]) {
    changed(this);
    event.trigger(this, name, ...args);
  }
}
