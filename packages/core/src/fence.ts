import type { Outline } from './edges/outline';
import { answersFor, countPoints } from './input/batch';
import { readOptions } from './input/options';
import { readPointInto, toNumber } from './input/point';
import { readCircle, readShape } from './input/shape';
import { SOURCE, type Source } from './input/source';
import { circleLocator } from './locate/circle';
import { locatorOf, outlinesOf, type Locator } from './locate/locator';
import { OUTSIDE } from './locate/scan';
import { circleBounds, outlineBounds } from './measure/bounds';
import type { Bounds, Fence, FenceOptions, Location, PointInput, Shape } from './types';

const LOCATIONS: Location[] = ['outside', 'inside', 'boundary'];
const query = new Float64Array(2);

/** The one implementation of `Fence`. What it has beyond that interface is for the core alone. */
export class SourceFence implements Fence {
  readonly [SOURCE]: Source;
  /** None for a circle. */
  readonly outlines: Outline[];
  readonly locator: Locator;
  readonly planar: boolean;
  private knownBounds: Bounds | null | undefined;

  constructor(source: Source) {
    this[SOURCE] = source;
    this.planar = source.settings.edges === 'planar';
    this.outlines = source.circle ? [] : outlinesOf(source);
    this.locator = source.circle ? circleLocator(source.circle, source.settings) : locatorOf(this.outlines);
  }

  get bounds(): Bounds | null {
    const { circle, settings } = this[SOURCE];
    this.knownBounds ??= circle ? circleBounds(circle, settings) : outlineBounds(this.outlines);
    return this.knownBounds && [...this.knownBounds];
  }

  locate(point: PointInput): Location {
    readPointInto(point, this.planar, query, 0);
    return LOCATIONS[this.locator.locate(query[0], query[1])];
  }

  contains(point: PointInput): boolean {
    readPointInto(point, this.planar, query, 0);
    return this.locator.locate(query[0], query[1]) !== OUTSIDE;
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
}

/** `fence`, for the core: the same object, with its inner parts in view. */
export function fenceOf(shape: unknown, options?: unknown): SourceFence {
  const source = readShape(shape, options);
  return shape instanceof SourceFence && shape[SOURCE] === source ? shape : new SourceFence(source);
}

/** An immutable fence from any shape. It indexes itself once that pays. */
export function fence(shape: Shape, options?: FenceOptions): Fence {
  return fenceOf(shape, options);
}

/** A true spherical cap with its radius in metres, or a disc under `edges: 'planar'`. */
export function circle(center: PointInput, radius: number, options?: FenceOptions): Fence {
  return new SourceFence(readCircle(center, radius, readOptions(options)));
}
