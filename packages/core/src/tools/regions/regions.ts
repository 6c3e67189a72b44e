import { emitter, type Emitter } from '../../base/emitter';
import { check, checkGiven, FLAG } from '../../input/option-checks';
import type { RegionsPort } from '../../ports/regions-port';
import { RegionsController } from './controller';
import { ID, PLACEMENT, readOptions } from './options';
import type { RegionEvents, Regions, RegionsOptions } from './types';

export const REGION_EVENTS = ['enter', 'leave', 'move', 'click', 'select', 'miss'] as const;

/** A tool that is built on regions may bring `events` of its own, which are removed if this throws. */
export function createRegions<Input, Where, Data>(
  port: RegionsPort,
  shapes: Input,
  options: RegionsOptions<Data> | undefined,
  events: Emitter<RegionEvents<object>> = emitter(...REGION_EVENTS),
): Regions<Input, Where, Data> {
  const controller = new RegionsController(port, events.emit);
  const { scene, store, view } = controller;
  events.onRemove(port.onRemove(events.handle.remove), () => controller.remove());
  try {
    scene.options = readOptions(options as RegionsOptions);
    controller.add(shapes);
    controller.select(scene.options.selected);
    controller.applyToAll();
  } catch (error) {
    events.handle.remove();
    throw error;
  }

  const handle: Regions<Input, object> = {
    get all() {
      return [...controller.records.values()].map(({ region }) => region);
    },
    get hovered() {
      return scene.hovered?.region ?? null;
    },
    get selected() {
      store.catchUp();
      return [...scene.selected].filter((record) => store.has(record)).map(({ region }) => region.id);
    },
    // After the getters: V8 would file the first ones in the hidden class that all handles share, and keep their map.
    ...events.handle,
    get: (id) => controller.records.get(id)?.region,
    add(more) {
      const added = controller.isRemoved ? [] : controller.add(more);
      // Regions that are added one by one are listed once.
      controller.touch();
      controller.schedule();
      return added.map(({ region }) => region);
    },
    delete(ids) {
      for (const record of controller.find(ids)) store.drop(record);
      controller.applyToAll();
    },
    setHidden(ids, hidden) {
      check('hidden', hidden, FLAG);
      for (const record of controller.find(ids)) {
        record.hidden = hidden;
        controller.touch(record);
        record.native.setHidden?.(hidden);
      }
      controller.apply();
    },
    select(ids) {
      controller.select(ids);
      controller.apply();
    },
    setOptions(changes) {
      const next = { ...scene.options, ...readOptions(changes) };
      const kept = handle.selected.slice(next.selection === 'multiple' ? 0 : -1);
      controller.select(changes?.selected ?? kept, next);
      scene.options = next;
      controller.applyToAll();
    },
    attach(id, card, placement) {
      check('id', id, ID);
      checkGiven({ placement }, { placement: PLACEMENT });
      const holder = view.cards.attach(controller.find(id)[0], card, placement);
      controller.apply();
      return () => view.cards.detach(holder);
    },
    pause() {
      scene.isPaused = true;
      controller.applyToAll();
    },
    resume() {
      scene.isPaused = false;
      controller.applyToAll();
    },
  };
  return handle as Regions<Input, Where, Data>;
}
