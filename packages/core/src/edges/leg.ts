import { excessTurns, inHalfTurn, nearestCopy } from '../base/longitude';
import type { Edges, Position } from '../base/types';
import { pointAlong } from './along-edge';
import { LENGTHS } from './length';

/** A place on a leg. Its longitude runs on from that of the leg's start. */
export interface Spot {
  /** Of the leg's length. */
  fraction: number;
  position: Position;
}

/** The way from one point of a path to the next, under an edge model. */
export class Leg {
  readonly edges: Edges;
  readonly from: Position;
  readonly to: Position;
  readonly isShortWay: boolean;
  /** The longitude of `from` plus the step that the leg makes. */
  readonly endX: number;
  #knownLength = -1;

  constructor(from: Position, to: Position, edges: Edges, isShortWay: boolean) {
    this.edges = edges;
    this.from = from;
    this.to = to;
    this.isShortWay = isShortWay;
    this.endX = isShortWay && edges !== 'planar' ? to[0] - 360 * excessTurns(to[0] - from[0]) : to[0];
  }

  get start(): Spot {
    return { fraction: 0, position: this.from };
  }

  get end(): Spot {
    return { fraction: 1, position: [this.endX, this.to[1]] };
  }

  /** On the unit sphere, or on the plane. */
  get length(): number {
    if (this.#knownLength < 0) this.#knownLength = this.lengthBetween(this.from, [this.endX, this.to[1]]);
    return this.#knownLength;
  }

  lengthBetween(a: Position, b: Position): number {
    // A rhumb line reaches a pole along a meridian.
    const isMeridian = this.edges === 'mercator' && (Math.abs(a[1]) === 90 || Math.abs(b[1]) === 90);
    return LENGTHS[this.edges](a[0], a[1], isMeridian ? a[0] : b[0], b[1]);
  }

  pointBetween(a: Position, b: Position, share: number): Position {
    return pointAlong(this.edges, a[0], a[1], b[0], b[1], share);
  }

  /** The spot of a point that lies on this leg. */
  spotAt([x, y]: Position): Spot {
    const position: Position = [this.edges === 'planar' ? x : nearestCopy(x, this.from[0] / 2 + this.endX / 2), y];
    return { fraction: Math.min(this.lengthBetween(this.from, position) / this.length, 1) || 0, position };
  }

  /** A position as a caller expects it: within ±180°, unless longitudes are taken as written. */
  onMap([x, y]: Position): Position {
    return [this.isShortWay && this.edges !== 'planar' ? inHalfTurn(x) : x, y];
  }
}
