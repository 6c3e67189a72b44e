import type { FeatureCollection } from 'geojson';
import { optionError } from '../../../input/options';
import { readAll, writeAll, writeShape, type Contents } from './features';
import type { EditableSnapshot, ModelOptions, ModelShape, ShapeEvent, ShapeId } from './types';

const MAX_UNDO = 200;

export const eventOf = (shape: ModelShape): ShapeEvent => ({ id: shape.id, shape: writeShape(shape) });

/** The shapes, their history and the selection. It judges nothing. An unknown id throws. */
export class ShapeStore {
  /** Is called before any event when the shapes, the selection, the highlight or the history have changed. */
  onUpdate?: () => void;
  selected: ShapeId | null = null;
  highlighted: ShapeId | null = null;
  readonly #planar: boolean;
  readonly #emit: ModelOptions['emit'];
  /** What was last loaded. */
  #contents: Contents;
  #history: (readonly ModelShape[])[] = [[]];
  #current = 0;
  #idCount = 0;

  constructor(planar: boolean, emit: ModelOptions['emit']) {
    this.#planar = planar;
    this.#emit = emit;
    this.#contents = this.#read([]);
  }

  /** Bottom first. The list is replaced whenever it changes. */
  get shapes(): readonly ModelShape[] {
    return this.#history[this.#current];
  }

  get canUndo(): boolean {
    return this.#current > 0;
  }

  get canRedo(): boolean {
    return this.#current < this.#history.length - 1;
  }

  byId(id?: ShapeId | null): ModelShape | undefined {
    return this.shapes.find((shape) => shape.id === id);
  }

  find(id: ShapeId): ModelShape {
    const shape = this.byId(id);
    if (!shape) throw optionError('id', id, "the id of one of the editor's shapes");
    return shape;
  }

  get(): FeatureCollection {
    return writeAll(this.shapes, this.#contents);
  }

  /** Takes a FeatureCollection, a Feature, a geometry, or a list of the last two. Forgets the history. */
  set(geojson: unknown): void {
    this.#contents = this.#read(geojson);
    this.#history = [this.#contents.shapes];
    this.#goTo(0);
  }

  select(id: ShapeId | null): void {
    const shape = id === null ? null : this.find(id);
    if (id === this.selected) return;
    this.selected = id;
    this.onUpdate?.();
    this.#emit('select', shape ? eventOf(shape) : { id: null, shape });
  }

  highlight(id: ShapeId | null): void {
    this.highlighted = id === null ? id : this.find(id).id;
    this.onUpdate?.();
  }

  /** The new shape is not selected by itself. */
  add(kind: ModelShape['kind'], snapshot: EditableSnapshot): void {
    const { shapes, rest } = this.#contents;
    const id = this.#newId(new Set([...shapes, ...rest.features].map((each) => each.id)));
    this.#commit([...this.shapes, { id, kind, snapshot, members: { id } }]);
  }

  replace(next: ModelShape): void {
    this.#commit(this.shapes.map((shape) => (shape.id === next.id ? next : shape)));
  }

  deleteShape(id: ShapeId): void {
    const gone = this.find(id);
    this.#commit(this.shapes.filter((shape) => shape !== gone));
  }

  undo(): void {
    if (this.canUndo) this.#changeTo(this.#current - 1, this.shapes);
  }

  redo(): void {
    if (this.canRedo) this.#changeTo(this.#current + 1, this.shapes);
  }

  #read(geojson: unknown): Contents {
    return readAll(geojson, this.#planar, (taken) => this.#newId(taken));
  }

  #newId(taken: Set<unknown>): ShapeId {
    for (;;) {
      this.#idCount++;
      const id = `shape-${this.#idCount}`;
      if (!taken.has(id)) return id;
    }
  }

  /** One step of undo, however many shapes differ. */
  #commit(shapes: readonly ModelShape[]): void {
    const before = this.shapes;
    this.#history = [...this.#history.slice(0, this.#current + 1).slice(-MAX_UNDO), shapes];
    this.#changeTo(this.#history.length - 1, before);
  }

  /** Goes to a place in the history, and emits an event for each shape that differs from `before`. */
  #changeTo(index: number, before: readonly ModelShape[]): void {
    const after = this.#history[index];
    this.#goTo(index);
    const old = new Map(before.map((shape) => [shape.id, shape]));
    for (const shape of after) {
      if (old.get(shape.id) !== shape) this.#emit(old.has(shape.id) ? 'change' : 'create', eventOf(shape));
      old.delete(shape.id);
    }
    for (const shape of old.values()) this.#emit('delete', eventOf(shape));
  }

  /** Everything is settled before the first listener runs, since it may call back. */
  #goTo(index: number): void {
    this.#current = index;
    const isDeselected = this.selected !== null && !this.byId(this.selected);
    if (isDeselected) this.selected = null;
    if (!this.byId(this.highlighted)) this.highlighted = null;
    this.onUpdate?.();
    if (isDeselected) this.#emit('select', { id: null, shape: null });
  }
}
