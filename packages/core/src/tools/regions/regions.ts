import { emitter, type Emitter } from '../../base/emitter';
import { oneOrMany } from '../../input/list';
import { optionError } from '../../input/options';
import { check, checkGiven, FLAG } from '../../input/option-checks';
import { isShown, type RegionRecord } from './record';
import { regionInput } from './input';
import { ID, PLACEMENT, readOptions } from './options';
import { regionStore } from './store';
import { regionPaths } from './paths';
import type { RegionEvents, RegionId, Regions, RegionsOptions } from './types';
import type { RegionsPort } from '../../ports/regions-port';
import { regionsView, type RegionsScene } from './view';

type Ids = RegionId | readonly RegionId[] | null | undefined;

export const REGION_EVENTS = ['enter', 'leave', 'move', 'click', 'select', 'miss'] as const;

/** A tool that is built on regions may bring `events` of its own, which are removed if this throws. */
export function createRegions<Input, Where, Data>(
  port: RegionsPort,
  shapes: Input,
  options: RegionsOptions<Data> | undefined,
  events: Emitter<RegionEvents<object>> = emitter(...REGION_EVENTS),
): Regions<Input, Where, Data> {
  const scene: RegionsScene = { options: {}, selected: new Set() };
  const paths = regionPaths(port);
  /** Regions whose own shape or marker has changed. */
  const touched = new Set<RegionRecord>();
  let [isDue, isListStale, isRemoved] = [false, true, false];

  const store = regionStore(port, (record) => {
    if (record) touched.add(record);
    else isListStale = true;
    if (record) paths.forget(record);
    schedule();
  });
  const records = (): Map<RegionId, RegionRecord> => (store.catchUp(), store.records);
  const add = (input: Input): RegionRecord[] => store.add(port.define?.(input) ?? input);

  function find(ids: Ids): RegionRecord[] {
    return oneOrMany(ids ?? []).map((id) => {
      const record = records().get(id);
      if (!record) throw optionError('id', id, 'that of a region');
      return record;
    });
  }

  function selectionOf(ids: Ids, { selection } = scene.options): Set<RegionRecord> {
    const selected = new Set(find(ids));
    if (selected.size > 1 && selection !== 'multiple') {
      throw optionError('selected', ids, "one id at most, unless selection is 'multiple'");
    }
    return selected;
  }

  const canPaint = (): boolean => !isRemoved && port.hasView();
  const isGone = (record?: RegionRecord): boolean =>
    !!record && (scene.isPaused || !store.has(record) || !isShown(record));
  const view = regionsView(port, store, paths, scene, () => {
    paths.forgetView();
    store.forgetView();
    schedule();
  });
  const input = regionInput({
    port,
    scene,
    store,
    paths,
    view,
    isLive: () => canPaint() && !scene.isPaused,
    // While an update is due, what is known of the regions may be stale, and that update paints.
    paint: () => void (canPaint() && !isDue && view.paint()),
    tell(type, record, [position, pixel, originalEvent], more) {
      const place = { position: port.toPoint(position), pixel, ...port.describe?.(position) };
      events.emit(type, { ...place, region: record?.region ?? null, originalEvent, ...more } as never);
    },
  });

  /** Many changes in one task are taken in once, and still in that frame. */
  function schedule(): void {
    if (!isDue) queueMicrotask(() => isDue && update());
    isDue = true;
  }

  function update(): void {
    isDue = false;
    if (isRemoved) return;
    store.catchUp();
    for (const record of scene.selected) if (!store.has(record)) scene.selected.delete(record);
    if (isGone(scene.focused)) scene.focused = undefined;
    if (isGone(scene.hovered)) {
      view.pointAt();
      input.hover.set(undefined);
    }
    if (isListStale) view.buttons.updateAll();
    else touched.forEach(view.buttons.update);
    isListStale = false;
    touched.clear();
    input.look();
    if (!canPaint()) return;
    view.outline(scene.options.showAll ? [...store.records.values()].filter(isShown) : []);
    view.paint();
  }

  /** A call from a listener takes effect at once too, but must not start the same events over. */
  let isUpdating = false;
  function apply(affectsList = true): void {
    isListStale ||= affectsList;
    if (isUpdating) return schedule();
    isUpdating = true;
    try {
      update();
    } finally {
      isUpdating = false;
    }
  }

  events.onRemove(store.remove, view.remove, input.remove, port.onRemove(events.handle.remove), () => {
    isRemoved = scene.isPaused = true;
    scene.selected.clear();
    scene.hovered = undefined;
  });
  try {
    scene.options = readOptions(options as RegionsOptions);
    add(shapes);
    scene.selected = selectionOf(scene.options.selected);
    apply();
  } catch (error) {
    events.handle.remove();
    throw error;
  }

  const handle: Regions<Input, object> = {
    ...events.handle,
    get all() {
      return [...records().values()].map(({ region }) => region);
    },
    get hovered() {
      return scene.hovered?.region ?? null;
    },
    get selected() {
      store.catchUp();
      return [...scene.selected].filter(store.has).map(({ region }) => region.id);
    },
    get: (id) => records().get(id)?.region,
    add(more) {
      const added = isRemoved ? [] : add(more);
      // Regions that are added one by one are listed once.
      isListStale = true;
      schedule();
      return added.map(({ region }) => region);
    },
    delete(ids) {
      find(ids).forEach(store.drop);
      apply();
    },
    setHidden(ids, hidden) {
      check('hidden', hidden, FLAG);
      for (const record of find(ids)) {
        touched.add(Object.assign(record, { hidden }));
        record.native.setHidden?.(hidden);
      }
      apply(false);
    },
    select(ids) {
      scene.selected = selectionOf(ids);
      apply(false);
    },
    setOptions(changes) {
      const next = { ...scene.options, ...readOptions(changes) };
      const kept = handle.selected.slice(next.selection === 'multiple' ? 0 : -1);
      scene.selected = selectionOf(changes?.selected ?? kept, next);
      scene.options = next;
      apply();
    },
    attach(id, card, placement) {
      check('id', id, ID);
      checkGiven({ placement }, { placement: PLACEMENT });
      const holder = view.cards.attach(find(id)[0], card, placement);
      apply(false);
      return () => view.cards.detach(holder);
    },
    pause() {
      scene.isPaused = true;
      apply();
    },
    resume() {
      scene.isPaused = false;
      apply();
    },
  };
  return handle as Regions<Input, Where, Data>;
}
