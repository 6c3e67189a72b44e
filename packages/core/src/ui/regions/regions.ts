import { emitter } from '../../emitter';
import { oneOrMany } from '../../input/list';
import { optionError } from '../../input/options';
import { isShown, type Entry } from './entry';
import { regionInput } from './input';
import { check, readOptions } from './options';
import { watchPointer } from './pointer';
import { regionStore } from './store';
import { tracer } from './trace';
import type { RegionEvents, RegionId, Regions, RegionsExtension, RegionsOptions, RegionsPort } from './types';
import { regionsView, type Scene } from './view';

type Ids = RegionId | readonly RegionId[] | null | undefined;

export function createRegions<Input, Where, Data>(
  port: RegionsPort,
  shapes: Input,
  options: RegionsOptions<Data> | undefined,
  extension: RegionsExtension<Where>,
): Regions<Input, Where, Data> {
  const scene: Scene = { options: { ...readOptions(options as RegionsOptions) }, selected: new Set() };
  const events = emitter<RegionEvents<object>>('enter', 'leave', 'move', 'click', 'select', 'miss');
  const traces = tracer(port);
  /** Regions whose own shape or marker has changed. */
  const touched = new Set<Entry>();
  let [isDue, isListStale, isRemoved] = [false, true, false];

  const store = regionStore(port, (entry) => {
    if (entry) touched.add(entry);
    else isListStale = true;
    if (entry) traces.forget(entry);
    schedule();
  });
  const entries = (): Map<RegionId, Entry> => (store.catchUp(), store.entries);
  const add = (input: Input): Entry[] => store.add(extension.read ? extension.read(input) : input);

  function find(ids: Ids): Entry[] {
    return oneOrMany(ids ?? []).map((id) => {
      const entry = entries().get(id);
      if (!entry) throw optionError('id', id, 'that of a region');
      return entry;
    });
  }

  function selectionOf(ids: Ids, { selection } = scene.options): Set<Entry> {
    const selected = new Set(find(ids));
    if (selected.size > 1 && selection !== 'multiple') {
      throw optionError('selected', ids, "one id at most, unless selection is 'multiple'");
    }
    return selected;
  }

  try {
    add(shapes);
    scene.selected = selectionOf(scene.options.selected);
  } catch (error) {
    store.remove();
    throw error;
  }

  const canPaint = (): boolean => !isRemoved && port.hasView?.() !== false;
  const isGone = (entry?: Entry): boolean => !!entry && (scene.isPaused || !store.has(entry) || !isShown(entry));
  const input = regionInput({
    port,
    scene,
    store,
    traces,
    view: () => view,
    isLive: () => canPaint() && !scene.isPaused,
    // While an update is due, what is known of the regions may be stale, and that update paints.
    paint: () => void (canPaint() && !isDue && view.paint()),
    tell(type, entry, [position, pixel, originalEvent], more) {
      const event = { ...extension.place(position, pixel), region: entry?.region ?? null, originalEvent, ...more };
      events.emit(type, event as never);
    },
  });
  const view = regionsView(port, store, traces, scene, input.keys, refresh);

  /** Many changes in one task are taken in once, and still in that frame. */
  function schedule(): void {
    if (!isDue) queueMicrotask(() => isDue && update());
    isDue = true;
  }

  function refresh(): void {
    traces.forgetView();
    store.forgetView();
    schedule();
  }

  function update(): void {
    isDue = false;
    if (isRemoved) return;
    store.catchUp();
    for (const entry of scene.selected) if (!store.has(entry)) scene.selected.delete(entry);
    if (isGone(scene.focused)) scene.focused = undefined;
    if (isGone(scene.hovered)) {
      view.pointAt();
      input.hover.set(undefined);
    }
    if (isListStale) view.dressAll();
    else touched.forEach(view.dress);
    isListStale = false;
    touched.clear();
    input.look();
    if (!canPaint()) return;
    view.outlineAll();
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

  events.onRemove(
    store.remove,
    view.remove,
    input.hover.hold,
    ...watchPointer(port, input.pointer),
    port.onRemove(events.handle.remove),
    () => {
      isRemoved = scene.isPaused = true;
      scene.selected.clear();
      scene.hovered = undefined;
    },
  );
  extension.connect?.(refresh);
  try {
    apply();
  } catch (error) {
    events.handle.remove();
    throw error;
  }

  const handle: Regions<Input, object> = {
    ...events.handle,
    get all() {
      return [...entries().values()].map(({ region }) => region);
    },
    get hovered() {
      return scene.hovered?.region ?? null;
    },
    get selected() {
      store.catchUp();
      return [...scene.selected].filter(store.has).map(({ region }) => region.id);
    },
    get: (id) => entries().get(id)?.region,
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
      check({ hidden: hidden ?? null });
      for (const entry of find(ids)) touched.add(Object.assign(entry, { hidden }));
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
      check({ id: id ?? null, placement });
      const detach = view.attach(find(id)[0], card, placement);
      apply(false);
      return detach;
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
