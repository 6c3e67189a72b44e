import polylabel from 'polylabel';
import { inHalfTurn, RADIANS, wrapLongitude } from '../base/longitude';
import { isOriginal, POLE_PAD, type Outline } from '../edges/outline';
import { pointAlong } from '../edges/along-edge';
import { fencesOf, type FlatFence } from '../fence/fence';
import { FLAT_SHAPE } from '../input/flat-shape';
import { INSIDE } from '../fence/locate/scan';
import type { FenceOptions, Position, Shape } from '../base/types';
import { areaOf, partArea } from './area';
import { cutMiddles } from './cuts';

/** As a share of the part's longer side. It bounds the search, which a thin shape would otherwise prolong. */
const PRECISION = 1 / 1000;
/** About how many distances from a cell to an edge the search may take. */
const MAX_WORK = 2e7;
/** Edges that add up to so many times the part's longer side fill its chart, as no real border does. */
const DENSE_LENGTH = 200;
/** In degrees: edges are followed in steps this long, as they bend on the chart. */
const STEP = 2;

/** A ring's points, with longitudes that run on across 180°. */
function pointsOfRing(outline: Outline, ring: number): Position[] {
  const { xy, ringStarts, vertexOf, flat, model } = outline;
  const points: Position[] = [];
  let end = NaN;
  for (let s = ringStarts[ring]; s < ringStarts[ring + 1]; s++) {
    if (!isOriginal(outline, s) || vertexOf[s] === POLE_PAD) continue;
    const shift = outline.wraps && points.length ? 360 * Math.round((end - xy[2 * s]) / 360) : 0;
    const [ax, ay, by] = [xy[2 * s] + shift, xy[2 * s + 1], xy[2 * s + 3]];
    end = xy[2 * s + 2] + shift;
    points.push([ax, ay]);
    const steps = model.spherical ? Math.ceil(Math.abs(end - ax) / STEP) : 1;
    for (let i = 1; i < steps; i++) points.push(pointAlong(flat.settings.edges, ax, ay, end, by, i / steps));
  }
  return points;
}

function rangeOf(points: Position[], axis: number): [middle: number, size: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const point of points) {
    low = Math.min(low, point[axis]);
    high = Math.max(high, point[axis]);
  }
  return [low / 2 + high / 2, high - low];
}

/** Where long edges fill the chart, the search would measure every edge from each of a million cells. */
function precisionFor(points: Position[]): number {
  const length = points.reduce(
    (sum, [x, y], i) => sum + Math.hypot(x - points.at(i - 1)![0], y - points.at(i - 1)![1]),
    0,
  );
  return length < DENSE_LENGTH ? PRECISION : Math.max(PRECISION, Math.sqrt(points.length / MAX_WORK));
}

/** The point of flat rings that is farthest from their edges, if the search is fine enough to find one. */
function farthestInside(rings: Position[][], xScale: number): Position | null {
  const [[midX, width], [midY, height]] = [0, 1].map((axis) => rangeOf(rings[0], axis));
  const size = Math.max(width * xScale, height);
  if (!(size > 0 && size < Infinity)) return null;
  const unit = rings.map((ring) => ring.map(([x, y]): Position => [((x - midX) * xScale) / size, (y - midY) / size]));
  const precision = precisionFor(unit.flat());
  const found = polylabel(unit, precision);
  return found.distance > precision ? [midX + (found[0] * size) / xScale, midY + found[1] * size] : null;
}

/** The middle of the widest place of a part, judged on a chart that is about true to the ground there. */
function widestPlace(outline: Outline, part: number): Position | null {
  const [shell, end] = outline.flat.partStarts.slice(part, part + 2);
  const rings = Array.from({ length: end - shell }, (_, i) => pointsOfRing(outline, shell + i));
  if (!rings[0]?.length) return null;
  if (!outline.model.spherical) return farthestInside(rings, 1);

  const pole = outline.northWinding[shell] ? 1 : outline.southWinding[shell] ? -1 : 0;
  if (pole) {
    const fromAbove = ([lng, lat]: Position): Position => [
      (90 - pole * lat) * Math.cos(lng * RADIANS),
      (90 - pole * lat) * Math.sin(lng * RADIANS),
    ];
    const chart = rings.map((ring) => ring.map(fromAbove));
    const found = farthestInside(chart, 1);
    return found && [Math.atan2(found[1], found[0]) / RADIANS, pole * (90 - Math.hypot(...found))];
  }

  const [[lng], [lat]] = [0, 1].map((axis) => rangeOf(rings[0], axis));
  for (const hole of outline.wraps ? rings.slice(1) : []) {
    const shift = 360 * Math.round((lng - rangeOf(hole, 0)[0]) / 360);
    for (const point of hole) point[0] += shift;
  }
  const found = farthestInside(rings, Math.cos(lat * RADIANS));
  return found && outline.wraps ? [wrapLongitude(found[0]), found[1]] : found;
}

/** A point strictly inside a shape, in the widest place of its largest part. `null` if the shape has no area. */
export function labelPoint(shape: Shape, options?: FenceOptions): Position | null {
  const members = fencesOf(shape, options);
  if (members.length === 1) return labelPointOf(members[0]);
  const sized = members.map((member) => ({ member, size: areaOf(member) })).sort((a, b) => b.size - a.size);
  return sized.reduce<Position | null>((found, { member }) => found ?? labelPointOf(member), null);
}

function labelPointOf({ outlines, locator, planar, [FLAT_SHAPE]: flat }: FlatFence): Position | null {
  const isInside = ([x, y]: Position): boolean => locator.locate(x, y) === INSIDE;
  if (flat.circle) {
    const [x, y] = flat.circle.center;
    return isInside([x, y]) ? [planar ? x : inHalfTurn(x), y] : null;
  }

  const parts = outlines
    .flatMap((outline) => flat.partStarts.slice(1).map((_, part) => ({ outline, part, size: partArea(outline, part) })))
    .sort((a, b) => b.size - a.size);
  const widest = parts.length ? widestPlace(parts[0].outline, parts[0].part) : null;
  // The chart only suggests points. The exact test decides.
  if (widest && isInside(widest)) return widest;
  for (const { outline, part } of parts) {
    for (const point of cutMiddles(outline, part)) if (isInside(point)) return point;
  }
  return null;
}
