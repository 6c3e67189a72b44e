import type { Bounds, Position } from '../base/types';
import { geodesic } from '../edges/geodesic';
import type { Zone } from './fence-set';
import type { Fix } from './passages';
import type { Stay } from './stays';

/** Positions that were ignored as too fast, but agree with each other. */
export interface Stray {
  /** The latest of them. */
  position: Position;
  timeMs: number;
  /** The time of the first. */
  sinceMs: number;
}

export type TrackStay = Stay<Zone<Track>>;

/** What a tracker knows of one id, besides the numbers in its `row` of the table. */
export interface Track {
  readonly id: unknown;
  row: number;
  stays: readonly TrackStay[];
  stray: Stray | undefined;
  dueMs: number;
  slot: number;
}

/** The columns: the last fix; then the box in which, the time until which and the fences with which nothing can happen. */
const [X, Y, TIME, ACCURACY, WEST, SOUTH, EAST, NORTH, CALM_UNTIL, VERSION] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
const COLUMNS = 10;
const MIN_ROWS = 16;

const NO_STAYS: readonly TrackStay[] = [];

/** All ids. Most positions touch only their row, whose numbers lie side by side: objects would scatter them in memory. */
export class TrackTable {
  private readonly rows = new Map<unknown, number>();
  private readonly tracks: Track[] = [];
  private numbers = new Float64Array(COLUMNS * MIN_ROWS);

  get size(): number {
    return this.rows.size;
  }

  get(id: unknown): Track | undefined {
    const row = this.rows.get(id);
    return row === undefined ? undefined : this.tracks[row];
  }

  all(): Track[] {
    return Array.from(this.rows.values(), (row) => this.tracks[row]);
  }

  add(id: unknown): Track {
    const row = this.tracks.length;
    const track: Track = { id, row, stays: NO_STAYS, stray: undefined, dueMs: Infinity, slot: -1 };
    if (COLUMNS * row === this.numbers.length) this.resize(2 * row);
    this.rows.set(id, row);
    this.tracks.push(track);
    return track;
  }

  /** The last row takes its place, so that the table can shrink. */
  delete({ id, row }: Track): void {
    const last = this.tracks.pop()!;
    this.rows.delete(id);
    if (last.row !== row) {
      this.numbers.copyWithin(COLUMNS * row, COLUMNS * last.row, COLUMNS * (last.row + 1));
      last.row = row;
      this.tracks[row] = last;
      this.rows.set(last.id, row);
    }
    if (this.size >= MIN_ROWS && 4 * COLUMNS * this.size < this.numbers.length) this.resize(2 * this.size);
  }

  fixOf({ row }: Track): Fix {
    const { numbers } = this;
    const at = COLUMNS * row;
    return {
      position: [numbers[at + X], numbers[at + Y]],
      accuracy: numbers[at + ACCURACY],
      timeMs: numbers[at + TIME],
    };
  }

  setFix(track: Track, { position, accuracy, timeMs }: Fix): void {
    const { numbers } = this;
    const at = COLUMNS * track.row;
    numbers[at + X] = position[0];
    numbers[at + Y] = position[1];
    numbers[at + TIME] = timeMs;
    numbers[at + ACCURACY] = accuracy;
    track.stray = undefined;
    this.disturb(track);
  }

  /** Notes that no position in a box can change a track's stays before its next dwell, while the fences keep their version. */
  calm({ row, dueMs }: Track, box: Bounds, version: number): void {
    const at = COLUMNS * row;
    for (let side = 0; side < 4; side++) this.numbers[at + WEST + side] = box[side];
    this.numbers[at + CALM_UNTIL] = dueMs;
    this.numbers[at + VERSION] = version;
  }

  disturb({ row }: Track): void {
    this.numbers[COLUMNS * row + VERSION] = -1;
  }

  /** Takes a fix, as x, y, time and accuracy, if nothing can come of it. With `mayBulge`, nor of a great circle to it. */
  tryCalmly(id: unknown, fix: Float64Array, version: number, mayBulge: boolean): boolean {
    const row = this.rows.get(id);
    if (row === undefined) return false;
    const { numbers } = this;
    const at = COLUMNS * row;
    const x = fix[X];
    const y = fix[Y];
    const timeMs = fix[TIME];
    if (numbers[at + VERSION] !== version || timeMs < numbers[at + TIME] || timeMs >= numbers[at + CALM_UNTIL])
      return false;
    const bulge = mayBulge ? geodesic.bulge * (x - numbers[at + X]) * (x - numbers[at + X]) : 0;
    const south = Math.min(y, numbers[at + Y]) - bulge;
    const north = Math.max(y, numbers[at + Y]) + bulge;
    if (!(
      x > numbers[at + WEST] &&
      x < numbers[at + EAST] &&
      south > numbers[at + SOUTH] &&
      north < numbers[at + NORTH]
    ))
      return false;
    numbers[at + X] = x;
    numbers[at + Y] = y;
    numbers[at + TIME] = timeMs;
    numbers[at + ACCURACY] = fix[ACCURACY];
    return true;
  }

  private resize(rows: number): void {
    const numbers = new Float64Array(COLUMNS * rows);
    numbers.set(this.numbers.subarray(0, COLUMNS * this.tracks.length));
    this.numbers = numbers;
  }
}
