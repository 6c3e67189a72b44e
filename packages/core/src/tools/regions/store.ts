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

/** A marker's outline where it is now, in the pixels of this view. */
function markerShape(port: RegionsPort, record: RegionRecord) {
  const [anchor, outline] = [anchorOf(port, record), record.outline!];
  return {
    contains: ([x, y]: Pixel) => !!anchor && outline.containsXY(x - anchor[0], y - anchor[1]),
    bounds: () => (anchor && outline.bounds?.map((side, i) => side + anchor[i % 2])) ?? null,
  };
}

/** A feature's properties stand in for the label and the data that a definition leaves out. */
function withRegion(draft: Omit<RegionRecord, 'region'>, id: RegionId): RegionRecord {
  const properties = draft.native.feature?.properties as Record<string, unknown> | undefined;
  const { shape, marker, data = properties } = draft;
  const { label = textOf(properties?.label) ?? textOf(properties?.name) ?? `${id}` } = draft;
  return { ...draft, region: Object.freeze({ id, label, data, shape, marker }) };
}

/** The regions of one map, and which is at a place. */
export class RegionStore {
  readonly records = new Map<RegionId, RegionRecord>();
  readonly #port: RegionsPort;
  readonly #onChange: (record?: RegionRecord) => void;
  readonly #stops: Unsubscribe[] = [];
  /** What brings each group that has changed up to date. */
  readonly #due = new Set<() => void>();
  /** The next id for a region that has none. */
  #count = 0;
  #shapeIndex?: MemberIndex<RegionRecord>;
  /** In the pixels of one view. */
  #markerIndex?: MemberIndex<RegionRecord>;

  /** `onChange` is told of changes that the map's own objects make: to one region, or else to a group. */
  constructor(port: RegionsPort, onChange: (record?: RegionRecord) => void) {
    this.#port = port;
    this.#onChange = onChange;
  }

  has(record: RegionRecord): boolean {
    return this.records.get(record.region.id) === record;
  }

  add(input: unknown): RegionRecord[] {
    const group = this.#port.group(input);
    const features = isObject(input) && input.type === 'FeatureCollection' && input.features;
    if (!group && !isObject(input)) throw shapeError(input, 'is not a list of regions, a group or GeoJSON.');
    const list = group?.list() ?? features;
    const items = featuresWithArea(Array.isArray(list) ? list : oneOrMany(input), !features);
    const added = this.#read(items, group && input);
    for (const record of added) this.#keep(record);
    if (!group) return added;

    const members = new Map(added.map((record) => [record.region.shape, record]));
    const follow = (): void => this.#followGroup(input, group.list(), members);
    this.#stops.push(
      group.onChange(() => {
        this.#due.add(follow);
        this.#onChange();
      }),
    );
    return added;
  }

  drop(record: RegionRecord): void {
    if (!this.has(record)) return;
    this.records.delete(record.region.id);
    noteChange(this.records);
    record.stop!();
  }

  /** Takes in what has come to a group, and drops what has gone. */
  catchUp(): void {
    for (const follow of this.#due) {
      this.#due.delete(follow);
      follow();
    }
  }

  forgetView(): void {
    this.#markerIndex = undefined;
  }

  /** Markers lie above shapes. */
  at(position: Position, pixel: Pixel): RegionRecord | undefined {
    this.#markerIndex ??= this.#indexOf(true);
    const marker = this.#topmost(this.#markerIndex.at(pixel), position);
    if (marker) return marker;
    // A map that is zoomed out may show more than the globe.
    const maxY = this.#port.painting().edges === 'planar' ? Infinity : 90;
    const isPlace = isFinite(position[0]) && Math.abs(position[1]) <= maxY;
    if (!isPlace) return;
    this.#shapeIndex ??= this.#indexOf(false);
    return this.#topmost(this.#shapeIndex.at(position), position);
  }

  remove(): void {
    this.#due.clear();
    for (const stop of this.#stops) stop();
    for (const record of this.records.values()) this.drop(record);
    this.#shapeIndex = this.#markerIndex = undefined;
  }

  /** The map's own order counts first, and then the later is on top. */
  #topmost(found: RegionRecord[], position: Position): RegionRecord | undefined {
    const own = ({ region }: RegionRecord): unknown => region.marker ?? region.shape;
    return found
      .filter(isShown)
      .reverse()
      .sort((a, b) => this.#port.compare(own(b), own(a)))
      .find(({ native }) => native.hits?.(position) ?? true);
  }

  #indexOf(ofMarkers: boolean): MemberIndex<RegionRecord> {
    const { records } = this;
    return new MemberIndex<RegionRecord>({
      planar: ofMarkers || this.#port.painting().edges === 'planar',
      list: () => ({
        members: [...records.values()].filter(({ outline }) => !!outline === ofMarkers),
        holders: [records],
      }),
      paint: (record) => (ofMarkers ? markerShape(this.#port, record) : record.native.painted!()) as Member,
      admit: () => true,
    });
  }

  /** Reads them all before any is kept. */
  #read(items: Iterable<[number, unknown]>, group?: unknown): RegionRecord[] {
    const readRecord = recordReader(this.#port, group);
    const taken = new Set<unknown>();
    const claim = (id: unknown): RegionId | undefined => {
      if (textOf(id) === undefined || this.records.has(id as RegionId) || taken.has(id)) return;
      taken.add(id);
      return id as RegionId;
    };
    const drafts = Array.from(items, ([place, item]) =>
      forShape(place, () => {
        const draft = readRecord(isDefinition(item) ? item : { shape: item });
        const { id } = draft;
        if (id !== claim(id)) throw optionError('id', id, 'one that no other region has');
        return draft;
      }),
    );
    // Real data repeats its ids, so a feature whose id is taken is counted like one that has none.
    const ids = drafts.map(({ id, native }) => id ?? claim(native.feature?.id));
    return drafts.map((draft, i) => {
      let id = ids[i];
      if (id !== undefined) this.#count++;
      while (id === undefined) id = claim(this.#count++);
      return withRegion(draft, id);
    });
  }

  #keep(record: RegionRecord): void {
    this.records.set(record.region.id, record);
    noteChange(this.records);
    // Notes whether it starts on the map.
    isShown(record);
    record.stop = record.native.onChange(() => {
      noteChange(record);
      this.#onChange(record);
    });
  }

  /** Makes `members`, the records of a group by their shapes, agree with the shapes that it has now. */
  #followGroup(group: unknown, shapes: unknown[], members: Map<unknown, RegionRecord>): void {
    const now = new Set(shapes);
    for (const [shape, record] of members) {
      if (now.has(shape)) continue;
      members.delete(shape);
      this.drop(record);
    }
    const added = [...now].filter((shape) => !members.has(shape));
    for (const record of this.#read(added.entries(), group)) {
      members.set(record.region.shape, record);
      this.#keep(record);
    }
  }
}
