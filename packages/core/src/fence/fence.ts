import { wrapLongitude } from '../base/longitude';
import { outlinesOf } from '../edges/lay-out';
import type { Outline } from '../edges/outline';
import { answersFor, countPoints } from '../input/batch';
import { optionError, optionsObject, readOptions } from '../input/options';
import { readPointInto, toNumber } from '../input/point';
import { readCircle, readShape } from '../input/shape';
import { edgeAt, FLAT_SHAPE, type FlatShape } from '../input/flat-shape';
import { circleLocator } from './locate/circle';
import { locatorOf, type Locator } from './locate/locator';
import { BOUNDARY, INSIDE, OUTSIDE } from './locate/scan';
import { circleBounds, outlineBounds } from '../edges/bounds';
import { aim, aimAtEach } from './nearest/batch';
import { rimSearch } from './nearest/rim';
import { edgeSearch, TreeSearch, type Search } from './nearest/search';
import { DISTANCE, FOUND_X, FOUND_Y, query, REACH, WANTS_POSITION, X, Y } from './nearest/space';
import type {
  Bounds,
  ContainsOptions,
  Fence,
  FenceOptions,
  Location,
  NearestEdge,
  NearestVertex,
  PointInput,
  Shape,
} from '../base/types';

const LOCATIONS: Location[] = ['outside', 'inside', 'boundary'];
const asked = new Float64Array(2);

/** The one implementation of `Fence`. What it has beyond that interface is for the core alone. */
export class FlatFence implements Fence {
  readonly [FLAT_SHAPE]: FlatShape;
  /** None for a circle. */
  readonly outlines: Outline[];
  readonly locator: Locator;
  readonly planar: boolean;
  private knownBounds: Bounds | null | undefined;
  private edges: Search | undefined;
  private vertices: Search | undefined;

  constructor(flat: FlatShape) {
    this[FLAT_SHAPE] = flat;
    this.planar = flat.settings.edges === 'planar';
    this.outlines = flat.circle ? [] : outlinesOf(flat);
    this.locator = flat.circle ? circleLocator(flat.circle, flat.settings) : locatorOf(this.outlines);
  }

  get bounds(): Bounds | null {
    const { circle, settings } = this[FLAT_SHAPE];
    this.knownBounds ??= circle ? circleBounds(circle, settings) : outlineBounds(this.outlines);
    return this.knownBounds && [...this.knownBounds];
  }

  locate(point: PointInput): Location {
    readPointInto(point, this.planar, asked, 0);
    return LOCATIONS[this.locator.locate(asked[0], asked[1])];
  }

  contains(point: PointInput, options?: ContainsOptions): boolean {
    const tolerance = options === undefined ? 0 : readTolerance(options);
    readPointInto(point, this.planar, asked, 0);
    const isIn = this.locator.locate(asked[0], asked[1]) !== OUTSIDE;
    if (!tolerance || isIn === tolerance > 0) return isIn;
    return this.distanceXY(asked[0], asked[1], Math.abs(tolerance)) <= tolerance;
  }

  containsXY(x: number, y: number): boolean {
    return this.locator.locate(toNumber(x), toNumber(y)) !== OUTSIDE;
  }

  containsMany(xy: Float64Array, out?: Uint8Array): Uint8Array {
    const count = countPoints(xy);
    const answers = answersFor<Uint8Array>(count, Uint8Array, out);
    const { locator } = this;
    locator.expect(count);
    for (let i = 0; i < count; i++) {
      // Without a branch, as the answer is as hard to predict as the points are.
      answers[i] = (locator.locate(toNumber(xy[2 * i]), toNumber(xy[2 * i + 1])) + 1) >> 1;
    }
    return answers;
  }

  distance(point: PointInput): number {
    readPointInto(point, this.planar, asked, 0);
    return this.distanceXY(asked[0], asked[1]);
  }

  /** NaN for a bad point. With no edge within `reach`, it may give up early and answer ±Infinity. */
  distanceXY(x: number, y: number, reach = Infinity): number {
    query[X] = x;
    query[Y] = y;
    query[REACH] = reach;
    query[WANTS_POSITION] = 0;
    this.measure();
    return query[DISTANCE];
  }

  distanceMany(xy: Float64Array, out?: Float64Array): Float64Array {
    const count = countPoints(xy);
    const answers = answersFor<Float64Array>(count, Float64Array, out);
    this.locator.expect(count);
    aimAtEach(xy, count, (i) => {
      this.measure();
      answers[i] = query[DISTANCE];
    });
    return answers;
  }

  nearestEdge(point: PointInput): NearestEdge | null {
    this.aimAt(point);
    const vertex = this.measure();
    if (vertex < 0) return null;
    const x = query[FOUND_X];
    const wraps = !this.planar && Math.abs(x) > 180 && this.outlines.length < 2;
    return {
      position: [wraps ? wrapLongitude(x) : x, query[FOUND_Y]],
      distance: Math.abs(query[DISTANCE]),
      ...edgeAt(this[FLAT_SHAPE], vertex),
    };
  }

  nearestVertex(point: PointInput): NearestVertex | null {
    this.aimAt(point);
    const index = this.findVertex();
    if (index < 0) return null;
    const { part, ring, edge: vertex } = edgeAt(this[FLAT_SHAPE], index);
    return { position: [query[FOUND_X], query[FOUND_Y]], distance: query[DISTANCE], part, ring, vertex, index };
  }

  nearestVertexMany(xy: Float64Array): { index: Int32Array; distance: Float64Array } {
    const count = countPoints(xy);
    const index = new Int32Array(count);
    const distance = new Float64Array(count);
    aimAtEach(xy, count, (i) => {
      index[i] = this.findVertex();
      distance[i] = query[DISTANCE];
    });
    return { index, distance };
  }

  private aimAt(point: PointInput): void {
    readPointInto(point, this.planar, asked, 0);
    aim(asked, 0);
    query[WANTS_POSITION] = 1;
  }

  private find(search: Search): number {
    if (Math.abs(query[X]) < Infinity && Math.abs(query[Y]) <= (this.planar ? Number.MAX_VALUE : 90))
      return search.find();
    query[DISTANCE] = NaN;
    return -1;
  }

  private findVertex(): number {
    return this.find((this.vertices ??= new TreeSearch(this[FLAT_SHAPE])));
  }

  /** Finds the query's nearest edge. The exact test gives the distance its sign, so the two never disagree. */
  private measure(): number {
    const flat = this[FLAT_SHAPE];
    this.edges ??= flat.circle ? rimSearch(flat.circle, flat.settings) : edgeSearch(flat, this.outlines);
    const vertex = this.find(this.edges);
    const location = this.locator.locate(query[X], query[Y]);
    if (location === BOUNDARY) query[DISTANCE] = 0;
    else if (location === INSIDE) query[DISTANCE] = 0 - query[DISTANCE];
    else if (query[DISTANCE] === 0) query[DISTANCE] = Number.MIN_VALUE;
    return vertex;
  }
}

export function readTolerance(options: ContainsOptions): number {
  const { tolerance = 0 } = optionsObject(options);
  if (!Number.isFinite(tolerance)) throw optionError('tolerance', tolerance, 'a finite number');
  return tolerance;
}

/** `fence`, for the core: the same object, with its inner parts in view. */
export function fenceOf(shape: unknown, options?: unknown): FlatFence {
  const flat = readShape(shape, options);
  return shape instanceof FlatFence && shape[FLAT_SHAPE] === flat ? shape : new FlatFence(flat);
}

/** An immutable fence from any shape. It indexes itself once that pays. */
export function fence(shape: Shape, options?: FenceOptions): Fence {
  return fenceOf(shape, options);
}

/** A true spherical cap with its radius in metres, or a disc under `edges: 'planar'`. */
export function circle(center: PointInput, radius: number, options?: FenceOptions): Fence {
  return new FlatFence(readCircle(center, radius, readOptions(options)));
}
