import { BoundsIndex } from '../edges/bounds-index';
import { readPoint } from '../input/point';
import type { Bounds, PointInput } from '../base/types';
import { changeReader, dependOnChanges, idOf } from './change-log';
import type { Member } from './painted-shape';

/** A smaller group is as quickly scanned. */
export const LARGE_GROUP = 32;
/** A new tree costs about as much as asking every member this many times. */
const SCANS_PER_TREE = 16;

export interface Listing<T> {
  members: T[];
  /** The groups that hold them. After `noteChange` of one, the members are listed again. */
  holders: object[];
  /** For a group whose comings and goings nobody notes. Asked before each question. */
  isStale?(): boolean;
}

/** A group, as its index reads it. The adapter calls `noteChange` with each member that changes. */
export interface IndexedGroup<T> {
  planar: boolean;
  list(): Listing<T>;
  paint(member: T): Member;
  /** Called as a member goes into the tree. False keeps it out, so that it is asked about every point. */
  admit(member: T): boolean;
}

interface Entry<T> {
  member: T;
  rank: number;
  /** Set while the tree has the member as it is now. */
  bounds: Bounds | null | undefined;
}

/**
 * Finds the members of a changing group that hold a point. Those that came or changed since the tree was built are
 * loose: they are asked one by one, until that has cost as much as a new tree.
 */
export class MemberIndex<T extends object> {
  readonly #source: IndexedGroup<T>;
  readonly #news = changeReader();
  readonly #loose = new Set<Entry<T>>();
  readonly #byId = new Map<number, Entry<T>>();
  /** In the group's order. */
  #entries: Entry<T>[] = [];
  #holders = new Set<number>();
  #outermost?: object;
  #isStale?: () => boolean;
  #tree?: BoundsIndex;
  #planted: Entry<T>[] = [];
  /** How many members the last tree could not take. */
  #refused = 0;
  /** How many more loose members may be asked before a new tree. */
  #credit: number;

  constructor(source: IndexedGroup<T>, listing = source.list()) {
    this.#source = source;
    this.#list(listing);
    // A group that is asked only once never pays for a tree.
    this.#credit = this.#byId.size;
  }

  /** The members that hold the point, in the group's order. */
  at(point: PointInput): T[] {
    return this.near(point).filter((member) => this.#source.paint(member).contains(point));
  }

  contains(point: PointInput): boolean {
    return this.near(point).some((member) => this.#source.paint(member).contains(point));
  }

  /** The members that may hold the point, in the group's order. */
  near(point: PointInput): T[] {
    this.#catchUp();
    dependOnChanges(this.#outermost);
    const { planar } = this.#source;
    const found = new Set(this.#loose);
    // Loose members judge the point themselves, perhaps in other units. A bad one is an error even without members.
    if (!found.size || found.size < this.#byId.size) {
      const [x, y] = readPoint(point, planar);
      for (const i of this.#tree?.at(x, y) ?? []) if (this.#planted[i].bounds) found.add(this.#planted[i]);
    }
    return [...found].sort((a, b) => a.rank - b.rank).map(({ member }) => member);
  }

  #catchUp(): void {
    const news = this.#news();
    for (const id of news ?? this.#byId.keys()) {
      const entry = this.#byId.get(id);
      if (!entry) continue;
      entry.bounds = undefined;
      this.#loose.add(entry);
    }
    if (!news || news.some((id) => this.#holders.has(id)) || this.#isStale?.()) this.#list(this.#source.list());
    this.#credit -= Math.max(this.#loose.size - this.#refused, 0);
    if (this.#credit < 0) this.#plant();
  }

  #list({ members, holders, isStale }: Listing<T>): void {
    const before = this.#entries;
    let next = 0;
    const entries = (this.#entries = members.map((member, rank) => {
      // Most members still follow the one that they followed, and need no looking up.
      const entry = before[next]?.member === member ? before[next] : this.#entryOf(member);
      if (entry.rank >= 0) next = entry.rank + 1;
      entry.rank = rank;
      return entry;
    }));
    for (const entry of before) {
      if (entries[entry.rank] === entry) continue;
      entry.bounds = undefined;
      this.#loose.delete(entry);
      this.#byId.delete(idOf(entry.member));
    }
    // The tree must not keep a cleared group's shapes alive.
    if (2 * entries.length < this.#planted.length) this.#credit = -1;
    this.#holders = new Set(holders.map(idOf));
    this.#outermost = holders[0];
    this.#isStale = isStale;
  }

  #entryOf(member: T): Entry<T> {
    const id = idOf(member);
    let entry = this.#byId.get(id);
    if (!entry) {
      this.#byId.set(id, (entry = { member, rank: -1, bounds: undefined }));
      this.#loose.add(entry);
    }
    return entry;
  }

  #plant(): void {
    const source = this.#source;
    for (const entry of this.#loose) {
      try {
        if (source.admit(entry.member)) entry.bounds = source.paint(entry.member).bounds?.();
      } catch {
        // A member that cannot be read stays loose, and throws when it is asked, as it would in a small group.
      }
      if (entry.bounds !== undefined) this.#loose.delete(entry);
    }
    this.#planted = this.#entries.filter(({ bounds }) => bounds);
    this.#tree = new BoundsIndex(
      this.#planted.map(({ bounds }) => bounds),
      source.planar,
    );
    this.#refused = this.#loose.size;
    this.#credit = SCANS_PER_TREE * this.#entries.length;
  }
}
