import type { Emitter } from '../../base/emitter';
import { oneOrMany } from '../../input/list';
import { optionError } from '../../input/options';
import type { RegionsPort } from '../../ports/regions-port';
import type { Spot } from './hover';
import { RegionsInput, type RegionsContext } from './input';
import { regionPaths, type RegionPaths } from './paths';
import { isShown, type RegionRecord } from './record';
import { RegionStore } from './store';
import type { RegionEvents, RegionId } from './types';
import { regionsView, type RegionsScene, type RegionsView } from './view';

export type RegionIds = RegionId | readonly RegionId[] | null | undefined;

/** Joins the store to the view and the input, and keeps those two up to date with it. */
export class RegionsController implements RegionsContext {
  readonly scene: RegionsScene = { options: {}, selected: new Set() };
  readonly paths: RegionPaths;
  readonly store: RegionStore;
  readonly view: RegionsView;
  isRemoved = false;
  readonly #emit: Emitter<RegionEvents<object>>['emit'];
  readonly #input: RegionsInput;
  /** Regions whose buttons are out of date. */
  readonly #touched = new Set<RegionRecord>();
  #isListStale = true;
  #isDue = false;
  #isUpdating = false;

  constructor(
    readonly port: RegionsPort,
    emit: Emitter<RegionEvents<object>>['emit'],
  ) {
    this.#emit = emit;
    this.paths = regionPaths(port);
    this.store = new RegionStore(port, (record) => {
      if (record) this.paths.forget(record);
      this.touch(record);
      this.schedule();
    });
    this.view = regionsView(port, this.store, this.paths, this.scene, () => {
      this.paths.forgetView();
      this.store.forgetView();
      this.schedule();
    });
    this.#input = new RegionsInput(this);
  }

  get records(): Map<RegionId, RegionRecord> {
    this.store.catchUp();
    return this.store.records;
  }

  add(input: unknown): RegionRecord[] {
    return this.store.add(this.port.define?.(input) ?? input);
  }

  find(ids: RegionIds): RegionRecord[] {
    return oneOrMany(ids ?? []).map((id) => {
      const record = this.records.get(id);
      if (!record) throw optionError('id', id, 'that of a region');
      return record;
    });
  }

  /** Throws, and changes nothing, if the options do not allow that selection. */
  select(ids: RegionIds, { selection } = this.scene.options): void {
    const selected = new Set(this.find(ids));
    if (selected.size > 1 && selection !== 'multiple') {
      throw optionError('selected', ids, "one id at most, unless selection is 'multiple'");
    }
    this.scene.selected = selected;
  }

  isLive(): boolean {
    return this.#canPaint() && !this.scene.isPaused;
  }

  paint(): void {
    // While an update is due, what is known of the regions may be stale, and that update paints.
    if (this.#canPaint() && !this.#isDue) this.view.paint();
  }

  emit(type: keyof RegionEvents<object>, record: RegionRecord | undefined, spot: Spot, more?: object): void {
    const { position, pixel, cause } = spot;
    const place = { position: this.port.toPoint(position), pixel, ...this.port.describe?.(position) };
    this.#emit(type, { ...place, region: record?.region ?? null, originalEvent: cause, ...more } as never);
  }

  /** Marks the button of one region as out of date, or else the whole list. */
  touch(record?: RegionRecord): void {
    if (record) this.#touched.add(record);
    else this.#isListStale = true;
  }

  /** Many changes in one task are taken in once, and still in that frame. */
  schedule(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => this.#isDue && this.#update());
  }

  /** A call from a listener takes effect at once too, but must not start the same events over. */
  apply(): void {
    if (this.#isUpdating) return this.schedule();
    this.#isUpdating = true;
    try {
      this.#update();
    } finally {
      this.#isUpdating = false;
    }
  }

  /** Like `apply`, after a change that may bear on every region. */
  applyToAll(): void {
    this.touch();
    this.apply();
  }

  remove(): void {
    const { scene } = this;
    this.isRemoved = scene.isPaused = true;
    scene.selected.clear();
    scene.hovered = undefined;
    this.#input.remove();
    this.view.remove();
    this.store.remove();
  }

  #canPaint(): boolean {
    return !this.isRemoved && this.port.hasView();
  }

  #update(): void {
    const { scene, store, view } = this;
    this.#isDue = false;
    if (this.isRemoved) return;
    store.catchUp();
    this.#letGoOfWhatIsGone();
    if (this.#isListStale) view.buttons.updateAll();
    else this.#touched.forEach(view.buttons.update);
    this.#isListStale = false;
    this.#touched.clear();
    this.#input.look();
    if (!this.#canPaint()) return;
    view.strokeAll(scene.options.showAll ? [...store.records.values()].filter(isShown) : []);
    view.paint();
  }

  #letGoOfWhatIsGone(): void {
    const { scene, store } = this;
    const isGone = (record?: RegionRecord): boolean =>
      !!record && (scene.isPaused || !store.has(record) || !isShown(record));
    for (const record of scene.selected) if (!store.has(record)) scene.selected.delete(record);
    if (isGone(scene.focused)) scene.focused = undefined;
    if (isGone(scene.hovered)) {
      this.view.pointAt();
      this.#input.hover.clear();
    }
  }
}
