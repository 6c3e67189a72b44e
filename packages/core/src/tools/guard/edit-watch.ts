import { insertedCorner } from '../../drawing/caused';
import type { ShapeSnapshot } from '../../painted/snapshot';
import type { DrawingChecks, WatchedEdits, EditSession, MoveVertex } from '../../ports/drawing-port';
import type { Unsubscribe } from '../../ports/map-port';

interface State {
  snapshot: ShapeSnapshot;
  restore(): void;
  moveVertex: MoveVertex;
}

interface OpenEdit {
  session: EditSession;
  before: State;
  now(): ShapeSnapshot;
  onEnd?(): void;
}

const RELEASES = ['pointerup', 'pointercancel', 'blur'];

/**
 * Guards shapes whose edits cannot be vetoed, by writing back. A map may report a drag on release or throughout, and
 * in one event or one for each vertex, so changes are gathered, and judged once no pointer is down.
 */
export class EditWatch {
  readonly #container: HTMLElement;
  readonly #held = new Map<object, Unsubscribe>();
  readonly #open = new Map<object, OpenEdit>();
  /** None once the guard is removed. */
  #checks?: DrawingChecks;
  #isPressed = false;
  #restoring?: object;
  #isDue = false;

  constructor(container: HTMLElement) {
    this.#container = container;
  }

  start(checks: DrawingChecks): Unsubscribe {
    const container = this.#container;
    const view = container.ownerDocument.defaultView!;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const lift = (): void => {
      clearTimeout(timer);
      timer = undefined;
      this.#isPressed = false;
      this.#settle();
    };
    const press = (): void => {
      // Input can overtake the timer, and two edits must not be judged as one.
      if (timer !== undefined) lift();
      this.#isPressed = true;
    };
    // The map's own last change comes after this listener.
    const release = (event: Event): void => {
      if (!this.#isPressed || (event.type === 'blur' && event.target !== view)) return;
      clearTimeout(timer);
      timer = setTimeout(lift);
    };
    this.#checks = checks;
    container.addEventListener('pointerdown', press, true);
    for (const type of RELEASES) view.addEventListener(type, release, true);
    return () => {
      clearTimeout(timer);
      container.removeEventListener('pointerdown', press, true);
      for (const type of RELEASES) view.removeEventListener(type, release, true);
      for (const stop of [...this.#held.values()]) stop();
      this.#open.clear();
      this.#checks = undefined;
    };
  }

  /** Starts to watch something, once however often it is asked. Returns what ends that. */
  hold(key: object, watch: () => Unsubscribe): Unsubscribe {
    if (this.#checks && !this.#held.has(key)) {
      const stopWatching = watch();
      const stop = (): void => {
        if (this.#held.get(key) !== stop) return;
        this.#held.delete(key);
        this.#drop(key);
        stopWatching();
      };
      this.#held.set(key, stop);
    }
    return this.#held.get(key) ?? (() => {});
  }

  follow({ edited, snapshot, restorePoint, moveVertex, onChange }: WatchedEdits): Unsubscribe {
    let state: State;
    const remember = (): void => void (state = { snapshot: snapshot(), restore: restorePoint(), moveVertex });
    remember();
    return onChange((isEdit) => {
      if (isEdit) return this.changed(edited, () => state, snapshot, remember);
      if (this.#restoring === edited) return;
      this.#drop(edited);
      remember();
    });
  }

  /** A shape has changed. `before` is asked at the first change of an edit. */
  changed(edited: object, before: () => State, now: () => ShapeSnapshot, onEnd?: () => void): void {
    if (this.#restoring === edited || !this.#checks) return;
    if (!this.#open.has(edited)) {
      const state = before();
      this.#open.set(edited, { session: this.#checks.edit(state.snapshot, edited), before: state, now, onEnd });
    }
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => {
      this.#isDue = false;
      this.#settle();
    });
  }

  /** The user has made a shape. It is discarded once the application's own listeners have heard of it. */
  created(edited: object, snapshot: ShapeSnapshot, discard: () => void): void {
    if (this.#checks?.mayCreate(snapshot, edited) === false) queueMicrotask(discard);
  }

  #drop(edited: object): void {
    this.#open.get(edited)?.session.cancel();
    this.#open.delete(edited);
  }

  /** The handle in the middle of a shared edge lies on either side of it. */
  #placeInserted(edited: object, { snapshot, moveVertex }: State, now: ShapeSnapshot): void {
    const corner = insertedCorner(snapshot, now);
    const place = corner && this.#checks?.offBorders(corner, edited);
    if (!place || place === corner) return;
    this.#restoring = edited;
    moveVertex(corner, place);
    this.#restoring = undefined;
  }

  #settle(): void {
    for (const [edited, { session, before, now, onEnd }] of this.#open) {
      if (this.#isPressed) {
        session.preview(now());
        continue;
      }
      this.#open.delete(edited);
      try {
        this.#placeInserted(edited, before, now());
        const mayKeep = session.mayKeep(now());
        this.#restoring = edited;
        if (!mayKeep) before.restore();
      } finally {
        this.#restoring = undefined;
        onEnd?.();
      }
    }
  }
}
