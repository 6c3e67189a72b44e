import { isOriginal, POLE_PAD, type Outline } from '../../edges/outline';
import type { FlatShape } from '../../input/flat-shape';
import { loadCurve, tryCurve } from './curve';
import { ALONG, chordGap, DISTANCE, FOUND_X, query, REACH, STRIDE, TIE, toSphere, WANTS_POSITION, X, Y } from './space';
import { ChordTree } from './tree';

/** Finds what is nearest to the query's X and Y, and leaves its distance and position in the query. */
export interface Search {
  /** Gives the input vertex found, or that starts the edge found. -1, at Infinity, if none is within `query[REACH]`. */
  find(): number;
}

/** The plane is scaled by a power of two to about 2 to this power, so that squares neither overflow nor vanish. */
const PLANE_SIZE = 440;
/** Seen from this far on the scaled plane, the whole shape is one point. */
const FAR = 1e151;

/** Searches the edges of an outline, or without one the vertices of the shape. */
export class TreeSearch implements Search {
  readonly #tree: ChordTree;
  readonly #outline: Outline | undefined;
  readonly #xy: Float64Array;
  readonly #spherical: boolean;
  /** The user's units in one unit of the space searched. */
  readonly #unit: number;

  constructor({ xy: vertices, settings }: FlatShape, outline?: Outline) {
    const xy = outline ? outline.xy.subarray(0, 2 * outline.ringOf.length) : vertices;
    const count = xy.length / 2;
    const spherical = settings.edges !== 'planar';
    let largest = 1e-150;
    for (let at = 0; at < xy.length; at++) largest = Math.max(largest, Math.abs(xy[at]));
    const unit = spherical ? settings.earthRadius : 2 ** (Math.ceil(Math.log2(largest)) - PLANE_SIZE);

    const points = new Float64Array(STRIDE * count);
    const chords = new Int32Array(count);
    let kept = 0;
    for (let i = count - 1; i >= 0; i--) {
      if (spherical) toSphere(xy, 2 * i, points, STRIDE * i);
      else for (let k = 0; k < 2; k++) points[STRIDE * i + k] = xy[2 * i + k] / unit;
      const counts = outline
        ? isOriginal(outline, i) && outline.vertexOf[i] !== POLE_PAD
        : !i || xy[2 * i] !== xy[2 * i - 2] || xy[2 * i + 1] !== xy[2 * i - 1];
      if (!counts) continue;
      chords[kept++] = STRIDE * i;
      if (outline && spherical) points[STRIDE * i + 3] = loadCurve(outline, points, i);
    }
    this.#tree = new ChordTree(points, chords.subarray(0, kept), outline ? STRIDE : 0, spherical);
    this.#outline = outline;
    this.#xy = xy;
    this.#spherical = spherical;
    this.#unit = unit;
  }

  find(): number {
    const tree = this.#tree;
    const outline = this.#outline;
    const spherical = this.#spherical;
    const unit = this.#unit;
    const reach = query[REACH] / unit;
    let isFar = false;
    if (spherical) {
      toSphere(query, X, query, 0);
    } else {
      query[0] = query[X] / unit;
      query[1] = query[Y] / unit;
      query[2] = 0;
      isFar = Math.abs(query[0]) + Math.abs(query[1]) > FAR;
      if (isFar) query[0] = query[1] = 0;
    }
    query[REACH] = reach * (1 + 1e-14) + (spherical ? TIE : 0);
    let found = this.#choose(tree.candidates, tree.gather(), false);

    // A mask wider than the world is asked at the longitude as given, so an edge on another world copy is not near.
    if (spherical && outline && !outline.wraps && found >= 0 && Math.abs(query[FOUND_X] - query[X]) > 180) {
      query[REACH] = Infinity;
      const isBeside = query[X] > outline.limits[0] - 180 && query[X] < outline.limits[2] + 180;
      found = this.#choose(tree.chords, tree.chords.length, isBeside);
    }
    if (found < 0) return -1;
    if (isFar) query[DISTANCE] = Math.hypot(query[X], query[Y]);
    else query[DISTANCE] = unit * (spherical ? 2 * Math.asin(Math.min(query[DISTANCE] / 2, 1)) : query[DISTANCE]);
    return outline ? outline.vertexOf[found] : found;
  }

  /** Measures so many chords' edges, and gives the segment or vertex that is nearest, or the lowest of those. */
  #choose(chords: ArrayLike<number>, count: number, asWritten: boolean): number {
    const outline = this.#outline;
    const spherical = this.#spherical;
    const xy = this.#xy;
    const { points, span } = this.#tree;
    const tie = spherical ? TIE : 0;
    let found = -1;
    let least = Infinity;
    while (count--) {
      const chord = chords[count];
      const index = chord >> 2;
      const gap = Math.sqrt(chordGap(points, chord, chord + span));
      if (gap - points[chord + 3] > query[REACH] + tie) continue;
      const bar = index < found ? least + tie : least - tie;
      if (spherical && outline) {
        query[DISTANCE] = bar;
        loadCurve(outline, points, index);
        tryCurve(asWritten);
        if (query[DISTANCE] === bar) continue;
        least = query[DISTANCE];
      } else {
        if (index < found ? gap > bar : gap >= bar) continue;
        least = gap;
        const t = query[ALONG];
        for (let k = 0; k < 2 * query[WANTS_POSITION]; k++) {
          const a = xy[2 * index + k];
          const b = xy[2 * index + (span >> 1) + k];
          query[FOUND_X + k] = a === b ? a : a * (1 - t) + b * t;
        }
      }
      found = index;
    }
    query[DISTANCE] = least;
    return found;
  }
}

/** Searches all the edges of a shape. */
export function edgeSearch(flat: FlatShape, outlines: Outline[]): Search {
  const [first, second] = outlines.map((outline) => new TreeSearch(flat, outline));
  if (!second) return first;
  return {
    find() {
      const reach = query[REACH];
      const found = first.find();
      const distance = query[DISTANCE];
      query[REACH] = reach;
      const other = second.find();
      if (query[DISTANCE] < distance || found < 0) return other;
      query[REACH] = reach;
      return first.find();
    },
  };
}
