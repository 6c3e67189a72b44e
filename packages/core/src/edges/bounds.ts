import { apexLatitude } from './geodesic';
import { RADIANS, widestGap, wrapLongitude } from '../base/longitude';
import { isPoleRun, POLE_PAD, type Outline } from './outline';
import type { Settings } from '../input/options';
import type { Circle } from '../input/flat-shape';
import { extentOf } from './extent';
import type { Bounds } from '../base/types';

export type Span = [west: number, east: number];

/** The narrowest span that holds all the given spans of the map: the world less its widest gap. */
export function narrowest(spans: Span[]): Span {
  spans.sort((a, b) => a[0] - b[0]);
  const wests = spans.map(([west]) => west);
  const easts = spans.map(([, east]) => east);
  const { next, from } = widestGap(wests, easts);
  const best: Span = [wests[next], from];
  if (best[0] === 180) best[0] = -180;
  else if (best[1] === -180 && best[0] > -180) best[1] = 180;
  return best;
}

/** Adds the longitudes that a ring covers to `spans`, and gives its southern and northern limits. */
function measureRing(outline: Outline, ring: number, spans: Span[]): [south: number, north: number] {
  const { xy, ringOf, vertexOf, ringStarts, model } = outline;
  let south = outline.southWinding[ring] ? -90 : Infinity;
  let north = outline.northWinding[ring] ? 90 : -Infinity;
  for (let s = ringStarts[ring]; s < ringStarts[ring + 1]; s++) {
    const y = xy[2 * s + 1];
    const bulges = model.bulge && ringOf[s] >= 0 && !isPoleRun(outline, s);
    const apex = bulges ? apexLatitude(xy[2 * s], y, xy[2 * s + 2], xy[2 * s + 3]) : y;
    south = Math.min(south, y, apex);
    north = Math.max(north, y, apex);
  }

  // A run along a pole covers no longitudes, unless it is all that there is.
  const countsPoleRuns = north === south;
  const first = spans.length;
  let span: Span | null = null;
  for (let s = ringStarts[ring]; s < ringStarts[ring + 1]; s++) {
    if (ringOf[s] < 0 || vertexOf[s] === POLE_PAD || (!countsPoleRuns && isPoleRun(outline, s))) {
      span = null;
      continue;
    }
    if (!span) spans.push((span = [180, -180]));
    span[0] = Math.min(span[0], Math.max(Math.min(xy[2 * s], xy[2 * s + 2]), -180));
    span[1] = Math.max(span[1], Math.min(Math.max(xy[2 * s], xy[2 * s + 2]), 180));
  }
  if (model.curved && north - south === 180) {
    for (const gap of gapsBetween(spans.slice(first))) {
      if (holdsMeridian(outline, ring, gap[0] / 2 + gap[1] / 2)) spans.push(gap);
    }
  }
  return [south, north];
}

function gapsBetween(spans: Span[]): Span[] {
  const gaps: Span[] = [];
  let reached = -180;
  for (const [west, east] of spans.sort((a, b) => a[0] - b[0]).concat([[180, 180]])) {
    if (west > reached) gaps.push([reached, west]);
    reached = Math.max(reached, east);
  }
  return gaps;
}

/** Whether a ring encloses a meridian that it meets only at the poles. */
function holdsMeridian({ xy, ringOf, ringStarts, northWinding }: Outline, ring: number, x: number): boolean {
  let winding = northWinding[ring];
  for (let s = ringStarts[ring]; s < ringStarts[ring + 1]; s++) {
    if (ringOf[s] >= 0 && xy[2 * s + 1] === 90) winding += +(xy[2 * s + 2] <= x) - +(xy[2 * s] <= x);
  }
  return winding !== 0;
}

export function outlineBounds(outlines: Outline[]): Bounds | null {
  if (outlines.every(({ ringOf }) => !ringOf.length)) return null;
  if (!outlines[0].model.spherical) return extentOf(outlines[0]);
  const spans: Span[] = [];
  let south = Infinity;
  let north = -Infinity;
  for (const outline of outlines) {
    if (!outline.wraps) spans.push([-180, 180]);
    outline.partOfRing.forEach((_, ring) => {
      const limits = measureRing(outline, ring, spans);
      south = Math.min(south, limits[0]);
      north = Math.max(north, limits[1]);
    });
  }
  const [west, east] = narrowest(spans);
  return [west, south, east, north];
}

export function circleBounds({ center: [x, y], radius }: Circle, { edges, earthRadius }: Settings): Bounds {
  if (edges === 'planar') return [x - radius, y - radius, x + radius, y + radius];
  const angle = radius / earthRadius;
  const south = y - angle / RADIANS;
  const north = y + angle / RADIANS;
  if (south <= -90 || north >= 90) return [-180, Math.max(south, -90), 180, Math.min(north, 90)];
  const half = Math.asin(Math.min(Math.sin(angle) / Math.cos(y * RADIANS), 1)) / RADIANS;
  const west = wrapLongitude(x - half);
  const east = wrapLongitude(x + half);
  return [west, south, east === -180 && west > east ? 180 : east, north];
}
