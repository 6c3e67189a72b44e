import { RingfenceError, show, throwLater } from './errors';

/** What every long-lived tool returns. `Events` maps each event's name to what its listeners receive. */
export interface Handle<Events> {
  /** Returns the function that unsubscribes. */
  on<Name extends keyof Events>(event: Name, listener: (event: Events[Name]) => void): () => void;
  /** Leaves no listener, timer, element or patched method behind. Safe to call twice. */
  remove(): void;
}

/** The owner's side of a handle. */
export interface Emitter<Events> {
  handle: Handle<Events>;
  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void;
  /** Adds work for `remove()`, which does the latest first. */
  onRemove(...cleanups: (() => void)[]): void;
}

export function emitter<Events>(...names: (keyof Events)[]): Emitter<Events> {
  const subscriptions = new Set<{ name: keyof Events; listener: (event: never) => void }>();
  const cleanups: (() => void)[] = [];
  return {
    handle: {
      on(name, listener) {
        if (!names.includes(name)) {
          throw new RingfenceError('invalid-option', `There is no event ${show(name)}. Use ${names.join(', ')}.`);
        }
        if (typeof listener !== 'function') {
          throw new RingfenceError('invalid-option', `A listener must be a function, not ${show(listener)}.`);
        }
        const subscription = { name, listener };
        subscriptions.add(subscription);
        return () => void subscriptions.delete(subscription);
      },
      remove() {
        subscriptions.clear();
        while (cleanups.length) cleanups.pop()!();
      },
    },
    emit(name, event) {
      for (const subscription of [...subscriptions]) {
        if (subscription.name !== name || !subscriptions.has(subscription)) continue;
        try {
          subscription.listener(event as never);
        } catch (error) {
          // Reported as uncaught, but later: it must not stop the other listeners, or the tool in mid-step.
          throwLater(error);
        }
      }
    },
    onRemove: (...added) => void cleanups.push(...added),
  };
}
