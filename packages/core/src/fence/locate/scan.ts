import type { Location } from '../../base/types';
import type { Outline, Segments } from '../../edges/outline';
import { sideOf } from '../../edges/side';

export const OUTSIDE = 0;
export const INSIDE = 1;
export const BOUNDARY = 2;
export const LOCATIONS: Location[] = ['outside', 'inside', 'boundary'];

/** What `crossing` gives for a point on the segment. For counting, such a segment passes below the point. */
export const ON_EDGE = 2;

/** What a segment adds to the winding number of a point, by a ray to the north pole: 1, -1, 0 or `ON_EDGE`. */
export function crossing(outline: Segments, segment: number, x: number, y: number): number {
  const ax = outline.xy[2 * segment];
  const bx = outline.xy[2 * segment + 2];
  if (ax < x ? bx < x : ax > x && bx > x) return 0;
  const side = sideOf(outline, segment, x, y);
  if (side === 0) return ON_EDGE;
  return side > 0 ? 0 : (bx <= x ? 1 : 0) - (ax <= x ? 1 : 0);
}

/** The bits of a winding number that make a point inside. */
export function fillMask({ flat }: Outline): number {
  return flat.settings.fillRule === 'nonzero' ? -1 : 1;
}

/** Locates a point on the map by asking every edge. */
export function scan(outline: Outline, x: number, y: number): number {
  const { xy, ringOf, ringStarts, northWinding } = outline;
  const { partStarts } = outline.flat;
  const mask = fillMask(outline);
  let found = OUTSIDE;
  for (let part = 0; part < partStarts.length - 1; part++) {
    let winding = 0;
    let onEdge = false;
    for (let ring = partStarts[part]; ring < partStarts[part + 1]; ring++) winding += northWinding[ring];
    const end = ringStarts[partStarts[part + 1]] - 1;
    for (let s = ringStarts[partStarts[part]]; s < end; s++) {
      const ax = xy[2 * s];
      const bx = xy[2 * s + 2];
      if ((ax < x ? bx < x : ax > x && bx > x) || ringOf[s] < 0) continue;
      const count = crossing(outline, s, x, y);
      if (count === ON_EDGE) onEdge = true;
      else winding += count;
    }
    if (onEdge) found = BOUNDARY;
    else if (winding & mask) return INSIDE;
  }
  return found;
}
