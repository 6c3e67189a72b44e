import type { Position } from '../base/types';
import type { Cell } from './fence-cells';
import type { Placement, Zone } from './fence-set';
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

const NO_STAYS: readonly TrackStay[] = [];

/** All that a tracker knows of one id. */
export class Track {
  readonly id: unknown;
  x = NaN;
  y = NaN;
  timeMs = NaN;
  accuracy = 0;
  stays: readonly TrackStay[] = NO_STAYS;
  stray: Stray | undefined = undefined;
  dueMs = Infinity;
  slot = -1;
  /** The cell of its position, as of `version`. It `isCalm` there if no other point of the cell could change its stays. */
  cell: Cell<Placement<Track>> | undefined = undefined;
  version = -1;
  isCalm = false;

  constructor(id: unknown) {
    this.id = id;
  }

  get fix(): Fix {
    return { position: [this.x, this.y], accuracy: this.accuracy, timeMs: this.timeMs };
  }

  place(x: number, y: number, accuracy: number, timeMs: number): void {
    this.x = x;
    this.y = y;
    this.accuracy = accuracy;
    this.timeMs = timeMs;
    this.stray = undefined;
  }
}
