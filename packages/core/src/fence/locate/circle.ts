import { signOf, toInteger } from '../../base/exact';
import { angleBetween, RADIANS, wrapLongitude } from '../../base/longitude';
import type { Settings } from '../../input/options';
import type { Circle } from '../../input/flat-shape';
import { onGlobe } from '../../input/point';
import type { Locator } from './locator';
import { BOUNDARY, INSIDE, OUTSIDE } from './scan';

/** A point this close to a cap's rim, in radians, is on it: 13 nanometres, about what rounding leaves uncertain. */
const RIM = 2e-15;

/** A disc on the plane, exact for the doubles given. */
class DiscLocator implements Locator {
  readonly #circle: Circle;

  constructor(circle: Circle) {
    this.#circle = circle;
  }

  expect(): void {}

  locate(x: number, y: number): number {
    const { center, radius } = this.#circle;
    const squared = (x - center[0]) ** 2 + (y - center[1]) ** 2;
    let excess = squared - radius * radius;
    if (!(Math.abs(excess) > squared * 1e-15 + 1e-300 && Math.abs(excess) < Infinity)) {
      if (!Number.isFinite(x) || !Number.isFinite(y)) return OUTSIDE;
      const [px, py, cx, cy, r] = [x, y, ...center, radius].map(toInteger);
      excess = signOf((px - cx) ** 2n + (py - cy) ** 2n - r * r);
    }
    return excess < 0 ? INSIDE : excess > 0 ? OUTSIDE : BOUNDARY;
  }
}

/** A spherical cap. */
class CapLocator implements Locator {
  readonly #lng: number;
  readonly #lat: number;
  readonly #angle: number;

  constructor({ center, radius }: Circle, earthRadius: number) {
    this.#lng = wrapLongitude(center[0]);
    this.#lat = center[1];
    this.#angle = radius / earthRadius;
  }

  expect(): void {}

  locate(x: number, y: number): number {
    y = onGlobe(y);
    if (!(Math.abs(y - this.#lat) * RADIANS <= this.#angle + RIM)) return OUTSIDE;
    const excess = angleBetween(this.#lng, this.#lat, wrapLongitude(x), y) - this.#angle;
    return excess < -RIM ? INSIDE : excess <= RIM ? BOUNDARY : OUTSIDE;
  }
}

export function circleLocator(circle: Circle, { edges, earthRadius }: Settings): Locator {
  return edges === 'planar' ? new DiscLocator(circle) : new CapLocator(circle, earthRadius);
}
