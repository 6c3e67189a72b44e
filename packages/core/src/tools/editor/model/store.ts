import type { FeatureCollection } from 'geojson';
import { once } from '../../../base/memo';
import { copyOf } from '../../../geojson/to-geojson';
import { check, checkGiven, oneOf, type Check } from '../../../input/option-checks';
import { optionError } from '../../../input/options';
import { isObject } from '../../../input/point';
import { shapeError } from '../../../input/structure';
import { isId, readAll, withMembers, writeAll, writeShape, type Contents } from './features';
import { byIds, History } from './history';
import type {
  EditableSnapshot,
  ModelOptions,
  ModelSettings,
  ModelShape,
  ShapeChanges,
  ShapeEvent,
  ShapeId,
  UpdateEvent,
} from './types';

const OBJECT: Check = [(value) => isObject(value) && !Array.isArray(value), 'an object'];

export const eventOf = (shape: ModelShape): ShapeEvent => ({ id: shape.id, shape: writeShape(shape) });

/** The shapes, their history and the selection. It judges nothing. An unknown id throws. */
export class ShapeStore {
  /** Is called before any event when the shapes, the selection, the highlight or the history have changed. */
  onUpdate?: () => void;
  selected: ShapeId | null = null;
  highlighted: ShapeId | null = null;
  /** The shape that was last drawn. */
  drawn?: ShapeId;
  settings: ModelSettings;
  readonly #planar: boolean;
  readonly #emit: ModelOptions['emit'];
  /** What was last loaded. */
  #contents: Contents;
  #history = new History([]);
  #idCount = 0;
  /** A listener may take a step of its own. Its `update` waits for that of the step which it heard of. */
  readonly #dueUpdates: Omit<UpdateEvent, 'shapes'>[] = [];

  constructor({ surface, emit, ...settings }: ModelOptions) {
    this.settings = settings;
    this.#planar = surface.options.edges === 'planar';
    this.#emit = emit;
    this.#contents = this.#read([]);
  }

  /** Bottom first. The list is replaced whenever it changes. */
  get shapes(): readonly ModelShape[] {
    return this.#history.current;
  }

  get canUndo(): boolean {
    return this.#history.canGo(-1);
  }

  get canRedo(): boolean {
    return this.#history.canGo(1);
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

  /** Takes a FeatureCollection, a Feature, a geometry, or a list of the last two. It is no step, and fires no event of one. */
  set(geojson: unknown, keepHistory?: boolean): void {
    this.#contents = this.#read(geojson);
    if (keepHistory) this.#history.rebase(this.#contents.shapes);
    else this.#history = new History(this.#contents.shapes);
    this.#settle();
  }

  /** As `set`, but as one step of undo. */
  replaceAll(geojson: unknown): void {
    const before = this.shapes;
    this.#contents = this.#read(geojson);
    this.#history.push(this.#contents.shapes);
    this.#tell(before);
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

  /** A shape with an id of its own, which `apply` can add. `siblings` are to be added in the same step. */
  newShape(
    kind: ModelShape['kind'],
    snapshot: EditableSnapshot,
    members?: ModelShape['members'],
    siblings?: ModelShape[],
  ): ModelShape {
    const id = this.#newId(this.#takenIds(siblings));
    return withMembers({ id, kind, snapshot }, { ...members, id });
  }

  /** One step of undo: `shapes` replace those with their ids, or else go on top. */
  apply(shapes: ModelShape[], deleted: ShapeId[] = []): void {
    const before = this.shapes;
    const after = byIds([...before, ...shapes]);
    for (const id of deleted) after.delete(id);
    this.#history.push([...after.values()]);
    this.#tell(before);
  }

  /** The new shape is not selected by itself. */
  add(kind: ModelShape['kind'], snapshot: EditableSnapshot): void {
    const shape = this.newShape(kind, snapshot);
    this.drawn = shape.id;
    this.apply([shape]);
  }

  addShape(feature: unknown): ShapeId {
    const taken = this.#takenIds();
    const shape = this.#readOne(feature, taken);
    if (this.byId(shape.id) || this.#contents.rest.features.some(({ id }) => id === shape.id)) {
      throw optionError('id', shape.id, 'one that no other feature has');
    }
    this.apply([shape]);
    return shape.id;
  }

  updateShape(id: ShapeId, changes: ShapeChanges): void {
    let shape = this.find(id);
    check('The changes', changes, OBJECT);
    for (const name in changes) check('A change', name, oneOf(['properties', 'geometry']));
    const { geometry, properties } = changes;
    checkGiven({ geometry, properties: properties ?? undefined }, { geometry: OBJECT, properties: OBJECT });
    if (geometry) {
      const feature = writeShape(shape);
      delete feature.bbox;
      delete feature.ringfence.circle;
      shape = this.#readOne({ ...feature, geometry });
    }
    const { members } = shape;
    const merged = properties && { properties: { ...members.properties, ...copyOf(properties) } };
    this.apply([withMembers(shape, { ...members, ...merged })]);
  }

  deleteShape(id: ShapeId): void {
    this.apply([], [this.find(id).id]);
  }

  undo(): void {
    this.#go(-1);
  }

  redo(): void {
    this.#go(1);
  }

  #go(steps: number): void {
    const before = this.shapes;
    if (!this.#history.canGo(steps)) return;
    this.#history.go(steps);
    this.#tell(before);
  }

  #read(geojson: unknown): Contents {
    return readAll(geojson, this.#planar, (taken) => this.#newId(taken));
  }

  #readOne(feature: unknown, taken = new Set<unknown>()): ModelShape {
    const { shapes, places } = readAll(feature, this.#planar, () => this.#newId(taken));
    if (shapes.length !== 1 || places.length) throw shapeError(feature, 'is not one feature with an area.');
    return shapes[0];
  }

  #takenIds(more: ModelShape[] = []): Set<unknown> {
    const { shapes, rest } = this.#contents;
    return new Set([...this.shapes, ...shapes, ...more, ...rest.features].map(({ id }) => id));
  }

  #newId(taken: Set<unknown>): ShapeId {
    const { newId } = this.settings;
    for (;;) {
      const id = newId ? newId() : `shape-${++this.#idCount}`;
      if (isId(id) && !taken.has(id)) return id;
      if (newId) throw optionError('What newId returned', id, 'a string or number that no other feature has');
    }
  }

  /** Emits an event for each shape that differs from `before`, and then one for the step. */
  #tell(before: readonly ModelShape[]): void {
    const [old, now] = [byIds(before), byIds(this.shapes)];
    const touched = this.shapes.filter((shape) => old.get(shape.id) !== shape);
    const gone = before.filter(({ id }) => !now.has(id));
    const ids = touched.map(({ id }) => id);
    const due = this.#dueUpdates;
    const isNested = due.length > 0;
    due.push({
      created: ids.filter((id) => !old.has(id)),
      changed: ids.filter((id) => old.has(id)),
      deleted: gone.map(({ id }) => id),
    });
    this.#settle();
    for (const shape of touched) this.#emit(old.has(shape.id) ? 'change' : 'create', eventOf(shape));
    for (const shape of gone) this.#emit('delete', eventOf(shape));
    for (; !isNested && due.length; due.shift()) {
      const [shapes, contents] = [this.shapes, this.#contents];
      // Thousands of shapes are written out only for a listener that reads them.
      const write = once(() => writeAll(shapes, contents));
      this.#emit('update', {
        get shapes() {
          return write();
        },
        ...due[0],
      });
    }
  }

  /** Everything is settled before the first listener runs, since it may call back. */
  #settle(): void {
    const isDeselected = this.selected !== null && !this.byId(this.selected);
    if (isDeselected) this.selected = null;
    if (!this.byId(this.highlighted)) this.highlighted = null;
    this.onUpdate?.();
    if (isDeselected) this.#emit('select', { id: null, shape: null });
  }
}
