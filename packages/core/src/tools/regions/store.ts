import { oneOrMany } from '../../input/list';
import { optionError } from '../../input/options';
import { isObject, textOf } from '../../input/point';
import { forShape } from '../../input/shape-list';
import { featuresWithArea, shapeError } from '../../input/structure';
import { noteChange } from '../../painted/change-log';
import type { Member } from '../../painted/painted-shape';
import { MemberIndex } from '../../painted/member-index';
import type { Position } from '../../base/types';
import type { Pixel, Unsubscribe } from '../../ports/map-port';
import { isDefinition, isShown, recordReader, type RegionRecord } from './record';
import type { RegionId } from './types';
import type { RegionsPort } from '../../ports/regions-port';

/** Where a marker's anchor is on screen. */
export function anchorOf(port: RegionsPort, { native }: RegionRecord): Pixel | undefined {
  const position = native.anchor!();
  return position ? port.project(position) : undefined;
}

/** The regions of one map, and which is at a place. `changed` is told of changes that the map's own objects make. */
export function regionStore(port: RegionsPort, changed: (record?: RegionRecord) => void) {
  const records = new Map<RegionId, RegionRecord>();
  const stops: Unsubscribe[] = [];
  /** What brings each group that has changed up to date. */
  const due = new Set<() => void>();
  let count = 0;
  let shapes: MemberIndex<RegionRecord> | undefined;
  /** In the pixels of one view. */
  let markers: MemberIndex<RegionRecord> | undefined;

  function markerShape(record: RegionRecord) {
    const [anchor, outline] = [anchorOf(port, record), record.outline!];
    return {
      contains: ([x, y]: Pixel) => !!anchor && outline.containsXY(x - anchor[0], y - anchor[1]),
      bounds: () => (anchor && outline.bounds?.map((side, i) => side + anchor[i % 2])) ?? null,
    };
  }

  const indexOf = (ofMarkers: boolean): MemberIndex<RegionRecord> =>
    new MemberIndex<RegionRecord>({
      planar: ofMarkers || port.painting().edges === 'planar',
      list: () => ({
        members: [...records.values()].filter(({ outline }) => !!outline === ofMarkers),
        holders: [records],
      }),
      paint: (record) => (ofMarkers ? markerShape(record) : record.native.figure!()) as Member,
      admit: () => true,
    });

  /** Reads them all before any is kept. */
  function read(items: Iterable<[number, unknown]>, group?: unknown): RegionRecord[] {
    const readEntry = recordReader(port, group);
    const taken = new Set<unknown>();
    const isFree = (id: unknown): id is RegionId =>
      textOf(id) !== undefined && !records.has(id as RegionId) && !taken.has(id);
    const claim = (id: unknown) => (isFree(id) && taken.add(id) ? id : undefined);
    const drafts = Array.from(items, ([place, item]) =>
      forShape(place, () => {
        const draft = readEntry(isDefinition(item) ? item : { shape: item });
        const { id } = draft;
        if (id !== claim(id)) throw optionError('id', id, 'one that no other region has');
        return draft;
      }),
    );
    // Real data repeats its ids, so a feature whose id is taken is counted like one that has none.
    const ids = drafts.map(({ id, native }) => id ?? claim(native.feature?.id));
    return drafts.map((draft, i) => {
      let id = ids[i];
      if (id !== undefined) count++;
      while (id === undefined) id = claim(count++);
      const properties = draft.native.feature?.properties as Record<string, unknown> | undefined;
      const {
        shape,
        marker,
        data = properties,
        label = textOf(properties?.label) ?? textOf(properties?.name) ?? `${id}`,
      } = draft;
      return { ...draft, region: Object.freeze({ id, label, data, shape, marker }) };
    });
  }

  function keep(record: RegionRecord): void {
    records.set(record.region.id, record);
    noteChange(records);
    isShown(record);
    record.stop = record.native.onChange(() => {
      noteChange(record);
      changed(record);
    });
  }

  const has = (record: RegionRecord): boolean => records.get(record.region.id) === record;

  function drop(record: RegionRecord): void {
    if (!has(record)) return;
    records.delete(record.region.id);
    noteChange(records);
    record.stop!();
  }

  return {
    records,
    has,
    drop,
    add(input: unknown): RegionRecord[] {
      const group = port.group(input);
      const features = isObject(input) && input.type === 'FeatureCollection' && input.features;
      if (!group && !isObject(input)) throw shapeError(input, 'is not a list of regions, a group or GeoJSON.');
      const list = group?.list() ?? features;
      const added = read(featuresWithArea(Array.isArray(list) ? list : oneOrMany(input), !features), group && input);
      added.forEach(keep);
      if (!group) return added;

      const members = new Map(added.map((record) => [record.region.shape, record]));
      function follow(): void {
        const now = new Set(group!.list());
        for (const [shape, record] of members) if (!now.delete(shape) && members.delete(shape)) drop(record);
        for (const record of read([...now].entries(), input)) {
          members.set(record.region.shape, record);
          keep(record);
        }
      }
      stops.push(
        group.onChange(() => {
          due.add(follow);
          changed();
        }),
      );
      return added;
    },
    /** Takes in what has come to a group, and drops what has gone. */
    catchUp(): void {
      for (const follow of due) if (due.delete(follow)) follow();
    },
    forgetView: () => void (markers = undefined),
    /** Markers lie above shapes. Among each, the map's own order counts first, and then the later is on top. */
    at(position: Position, pixel: Pixel): RegionRecord | undefined {
      const own = ({ region }: RegionRecord): unknown => region.marker ?? region.shape;
      const topmost = (found: RegionRecord[]): RegionRecord | undefined =>
        found
          .filter(isShown)
          .reverse()
          .sort((a, b) => port.compare(own(b), own(a)))
          .find(({ native }) => native.hits?.(position) ?? true);
      // A map that is zoomed out may show more than the globe.
      const isPlace =
        isFinite(position[0]) && Math.abs(position[1]) <= (port.painting().edges === 'planar' ? 1 / 0 : 90);
      const marker = topmost((markers ??= indexOf(true)).at(pixel));
      return marker ?? (isPlace ? topmost((shapes ??= indexOf(false)).at(position)) : undefined);
    },
    remove(): void {
      due.clear();
      stops.forEach((stop) => stop());
      records.forEach(drop);
      shapes = markers = undefined;
    },
  };
}

export type RegionStore = ReturnType<typeof regionStore>;
