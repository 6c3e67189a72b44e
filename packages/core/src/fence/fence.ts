import { wrapLongitude } from '../base/longitude';
import { outlinesOf } from '../edges/lay-out';
import { merged } from '../edges/merge';
import type { Outline } from '../edges/outline';
import { answersFor, countPoints } from '../input/batch';
import { optionError, optionsObject, readOptions } from '../input/options';
import { onGlobe, readPointInto, toNumber } from '../input/point';
import { readCircle, readMembers } from '../input/shape';
import { edgeAt, FLAT_SHAPE, type FlatShape } from '../input/flat-shape';
import { CLONED_FENCE } from '../input/foreign';
import { CollectionFence } from './collection';
import { circleLocator } from './locate/circle';
import { locatorOf, unionLocator, type Locator } from './locate/locator';
import { BOUNDARY, INSIDE, LOCATIONS, OUTSIDE } from './locate/scan';
import { storedFeature, type StoredFeature } from './stored';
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

const asked = new Float64Array(2);

const STATE = Symbol();

/** What a fence is made of, and what it builds when first asked. */
interface FenceState {
  readonly flat: FlatShape;
  readonly planar: boolean;
  readonly outlines: Outline[];
  readonly members: FlatFence[] | undefined;
  readonly locator: Locator;
  bounds: Bounds | null | undefined;
  edges: Search | undefined;
  vertices: Search | undefined;
}

/** The `Fence` of one flat shape. What it has beyond that interface is for the core alone. */
export class FlatFence implements Fence {
  readonly kind = CLONED_FENCE;
  /** Out of reach of freezing and cloning. A proxy has no private fields, so it gets there by the function. */
  readonly #state: FenceState;
  private readonly [STATE]: () => FenceState;

  constructor(flat: FlatShape) {
    const { circle, settings } = flat;
    const planar = settings.edges === 'planar';
    const outlines = circle ? [] : outlinesOf(flat);
    const members = flat.members?.map((member) => new FlatFence(member));
    const locator = members ? unionLocator(members) : circle ? circleLocator(circle, settings) : locatorOf(outlines);
    this.#state = {
      flat,
      planar,
      outlines,
      members,
      locator,
      bounds: undefined,
      edges: undefined,
      vertices: undefined,
    };
    this[STATE] = () => this.#state;
  }

  private state(): FenceState {
    return #state in (this as object) ? this.#state : this[STATE]();
  }

  /** Vue makes no proxy for an object with a tag of its own, which keeps queries fast. */
  get [Symbol.toStringTag](): string {
    return 'Fence';
  }

  get [FLAT_SHAPE](): FlatShape {
    return this.state().flat;
  }

  get planar(): boolean {
    return this.state().planar;
  }

  /** None for a circle. */
  get outlines(): Outline[] {
    return this.state().outlines;
  }

  /** The exact fences, if this one was merged from a mixed collection. */
  get members(): FlatFence[] | undefined {
    return this.state().members;
  }

  get locator(): Locator {
    return this.state().locator;
  }

  get bounds(): Bounds | null {
    const state = this.state();
    const { circle, settings } = state.flat;
    if (state.members) state.bounds ??= new CollectionFence(state.members).bounds;
    state.bounds ??= circle ? circleBounds(circle, settings) : outlineBounds(state.outlines);
    return state.bounds && [...state.bounds];
  }

  toJSON(): StoredFeature {
    return storedFeature(this[FLAT_SHAPE]);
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
    if (!this.planar) query[Y] = onGlobe(query[Y]);
    if (Math.abs(query[X]) < Infinity && Math.abs(query[Y]) < Infinity) return search.find();
    query[DISTANCE] = NaN;
    return -1;
  }

  private findVertex(): number {
    const state = this.state();
    state.vertices ??= new TreeSearch(state.flat);
    return this.find(state.vertices);
  }

  /** Finds the query's nearest edge. The exact test gives the distance its sign, so the two never disagree. */
  private measure(): number {
    const state = this.state();
    const { flat } = state;
    state.edges ??= flat.circle ? rimSearch(flat.circle, flat.settings) : edgeSearch(flat, state.outlines);
    const vertex = this.find(state.edges);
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

/** The fence that was given if nothing has changed it, as that keeps its indexes. */
const fenceFor = (flat: FlatShape, shape: unknown): FlatFence =>
  shape instanceof FlatFence && shape[FLAT_SHAPE] === flat ? shape : new FlatFence(flat);

/** A shape's fence, or one for each member of a mixed collection. */
export function fencesOf(shape: unknown, options?: unknown): FlatFence[] {
  const isOurs = shape instanceof CollectionFence || shape instanceof FlatFence;
  const known = isOurs ? shape.members : undefined;
  return readMembers(shape, options).map((flat, i) => fenceFor(flat, known?.[i] ?? shape));
}

/** `fence`, for the core: always one flat shape, with its inner parts in view. A mixed collection is merged. */
export function fenceOf(shape: unknown, options?: unknown): FlatFence {
  const members = readMembers(shape, options);
  const isSame = shape instanceof FlatFence && shape.members?.every((own, i) => own[FLAT_SHAPE] === members[i]);
  return isSame ? shape : fenceFor(merged(members), shape);
}

/** An immutable fence from any shape. It indexes itself once that pays. */
export function fence(shape: Shape, options?: FenceOptions): Fence {
  const members = fencesOf(shape, options);
  return members.length > 1 ? new CollectionFence(members) : members[0];
}

/** A true spherical cap with its radius in metres, or a disc under `edges: 'planar'`. */
export function circle(center: PointInput, radius: number, options?: FenceOptions): Fence {
  return new FlatFence(readCircle(center, radius, readOptions(options)));
}
