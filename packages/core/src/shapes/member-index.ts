import { readPoint } from '../input/point';
import { BoxTree } from '../locate/box-tree';
import type { Bounds, PointInput } from '../types';
import { changeReader, idOf } from './change-log';
import type { Member } from './figure';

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

/** A group, as its adapter sees it. The adapter calls `noteChange` with each member that changes. */
export interface GroupSource<T> {
  planar: boolean;
  list(): Listing<T>;
  figureOf(member: T): Member;
  /** Called as a member goes into the tree. False keeps it out, so that it is asked about every point. */
  admit(member: T): boolean;
}

interface Entry<T> {
  member: T;
  rank: number;
  /** Set while the tree has the member as it is now. */
  bounds?: Bounds | null;
}

/**
 * Finds the members of a changing group that hold a point. Those that came or changed since the tree was built are
 * loose: they are asked one by one, until that has cost as much as a new tree.
 */
export class MemberIndex<T extends object> {
  readonly #source: GroupSource<T>;
  readonly #news = changeReader();
  readonly #loose = new Set<Entry<T>>();
  #entries = new Map<number, Entry<T>>();
  #holders = new Set<number>();
  #isStale?: () => boolean;
  #tree?: BoxTree;
  #planted: Entry<T>[] = [];
  /** How many members the last tree could not take. */
  #refused = 0;
  /** How many more loose members may be asked before a new tree. */
  #credit: number;

  constructor(source: GroupSource<T>, listing = source.list()) {
    this.#source = source;
    this.#list(listing);
    // A group that is asked only once never pays for a tree.
    this.#credit = this.#entries.size;
  }

  /** The members that hold the point, in the group's order. */
  at(point: PointInput): T[] {
    return this.near(point).filter((member) => this.#source.figureOf(member).contains(point));
  }

  contains(point: PointInput): boolean {
    return this.near(point).some((member) => this.#source.figureOf(member).contains(point));
  }

  /** The members that may hold the point, in the group's order. */
  near(point: PointInput): T[] {
    this.#catchUp();
    const found = [...this.#loose];
    // Loose members judge the point themselves, perhaps in other units. A bad one is an error even without members.
    if (!found.length || found.length < this.#entries.size) {
      const [x, y] = readPoint(point, this.#source.planar);
      for (const i of this.#tree?.at(x, y) ?? []) if (this.#planted[i].bounds) found.push(this.#planted[i]);
    }
    return found.sort((a, b) => a.rank - b.rank).map(({ member }) => member);
  }

  #catchUp(): void {
    const news = this.#news();
    let mustList = !news || this.#isStale?.();
    for (const id of news ?? this.#entries.keys()) {
      const entry = this.#entries.get(id);
      if (entry) this.#loosen(entry);
      mustList ||= this.#holders.has(id);
    }
    if (mustList) this.#list(this.#source.list());
    this.#credit -= Math.max(this.#loose.size - this.#refused, 0);
    if (this.#credit < 0) this.#plant();
  }

  #loosen(entry: Entry<T>): void {
    entry.bounds = undefined;
    this.#loose.add(entry);
  }

  #list({ members, holders, isStale }: Listing<T>): void {
    const before = this.#entries;
    const entries = (this.#entries = new Map());
    members.forEach((member, rank) => {
      const id = idOf(member);
      const entry = entries.get(id) ?? before.get(id) ?? { member, rank };
      entry.rank = rank;
      entries.set(id, entry);
      before.delete(id);
      if (entry.bounds === undefined) this.#loose.add(entry);
    });
    for (const gone of before.values()) {
      gone.bounds = undefined;
      this.#loose.delete(gone);
    }
    // The tree must not keep a cleared group's shapes alive.
    if (2 * entries.size < this.#planted.length) this.#credit = -1;
    this.#holders = new Set(holders.map(idOf));
    this.#isStale = isStale;
  }

  #plant(): void {
    const source = this.#source;
    for (const entry of this.#loose) {
      try {
        if (source.admit(entry.member)) entry.bounds = source.figureOf(entry.member).bounds?.();
      } catch {
        // A member that cannot be read stays loose, and throws when it is asked, as it would in a small group.
      }
      if (entry.bounds !== undefined) this.#loose.delete(entry);
    }
    this.#planted = [...this.#entries.values()];
    this.#tree = new BoxTree(
      this.#planted.map(({ bounds }) => bounds ?? null),
      source.planar,
    );
    this.#refused = this.#loose.size;
    this.#credit = SCANS_PER_TREE * this.#planted.length;
  }
}
