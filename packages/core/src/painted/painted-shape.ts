import { circle, fence } from '../fence/fence';
import { settingsOf } from '../input/options';
import { longitudeRange } from '../input/polygons';
import type { Bounds, ContainsOptions, Fence, FenceOptions, PointInput, Position } from '../base/types';
import { capRings, discRing, seamOf, type Seam } from '../edges/circle-rings';
import { clipAtPoles } from '../edges/clip-poles';
import { nestRings } from './nesting';

/** Polygons, each a shell and its holes, and the options to read them with. */
export interface PaintedRings {
  parts: Position[][][];
  options: FenceOptions;
  /** Set for a circle that was cut open to get round a pole. */
  seam?: Seam;
}

/** A shape as a map paints it. Each answer is prepared when it is first asked for. */
export interface PaintedShape {
  contains(point: PointInput, options?: ContainsOptions): boolean;
  toFence(): Fence;
}

/** A painted shape that can be one of many in a group. */
export interface Member extends PaintedShape {
  rings(): PaintedRings;
  /** A box round all that it contains. Absent under a custom projection, whose edges may stray from any box. */
  bounds?(): Bounds | null;
}

export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

export function paintedFromRings(contains: PaintedShape['contains'], readParts: () => PaintedRings): Member {
  const toFence = once(() => {
    const { parts, options } = readParts();
    return fence(parts, options);
  });
  return { contains, rings: readParts, toFence };
}

/** Rings that are painted as one path under `options.fillRule`. They are read when needed, so no copy is kept. */
export function paintRings(readGiven: () => Position[][], options: FenceOptions): Member {
  const { edges } = options;
  const readRings = edges === 'planar' ? readGiven : () => readGiven().map((ring) => clipAtPoles(ring, edges));
  let painted: Fence | undefined;
  const paint = (): Fence => {
    const rings = readRings().filter((ring) => ring.length);
    const [west, east] = longitudeRange(rings);
    // As one part, islands that lie more than a turn apart would pass for a mask, which has no world copies.
    return edges !== 'planar' && east - west > 360 ? member.toFence() : fence(rings, options);
  };
  const member = paintedFromRings(
    (point, asked) => (painted ??= paint()).contains(point, asked),
    () => {
      const rings = readRings();
      return { parts: nestRings(rings, options).map((part) => part.map((i) => rings[i])), options };
    },
  );
  member.bounds = () => (painted ??= paint()).bounds;
  return member;
}

/** A true spherical cap, or a disc on the plane. */
export function paintCircle(center: Position, radius: number, options: FenceOptions): Member {
  const area = circle(center, radius, options);
  const readParts = (): PaintedRings => {
    if (options.edges === 'planar') return { parts: [[discRing(center, radius)]], options };
    const { earthRadius } = settingsOf(options);
    const rings = capRings(center, radius, earthRadius);
    const seam = seamOf(rings, center[1], radius / earthRadius);
    return { parts: [rings], options: { ...options, antimeridian: 'literal' }, seam };
  };
  return { ...paintFence(area), rings: readParts };
}

/** GeoJSON or a `Fence`, which no map has a say in. */
export function paintFence(area: Fence): Omit<Member, 'rings'> {
  return { contains: (point, asked) => area.contains(point, asked), toFence: () => area, bounds: () => area.bounds };
}
