import { RADIANS } from '../base/longitude';
import { isOriginal, type Outline } from '../edges/outline';
import { fencesOf, type FlatFence } from '../fence/fence';
import { FLAT_SHAPE } from '../input/flat-shape';
import type { FenceOptions, Shape } from '../base/types';

/** The area that a ring encloses, on the unit sphere or on the plane. */
function ringArea(outline: Outline, ring: number): number {
  const { xy, model, ringStarts } = outline;
  if (ringStarts[ring] === ringStarts[ring + 1]) return 0;
  // Sweeping to the ring's own first parallel, not to the equator, keeps rounding in proportion to the ring.
  const y = xy[2 * ringStarts[ring] + 1];
  const sin = Math.sin(y * RADIANS);
  let swept = 0;
  for (let s = ringStarts[ring]; s < ringStarts[ring + 1]; s++) {
    if (!isOriginal(outline, s)) continue;
    const [ax, ay, bx, by] = [xy[2 * s], xy[2 * s + 1], xy[2 * s + 2], xy[2 * s + 3]];
    swept += model.spherical
      ? model.sweptArea(ax, ay, bx, by) - (bx - ax) * RADIANS * sin
      : model.sweptArea(ax, ay - y, bx, by - y);
  }
  const caps = outline.northWinding[ring] * (1 - sin) + outline.southWinding[ring] * (1 + sin);
  return Math.abs(2 * Math.PI * caps - swept);
}

/** A part's shell less its holes, on the unit sphere or on the plane. */
export function partArea(outline: Outline, part: number): number {
  const { partStarts } = outline.flat;
  let sum = 0;
  for (let ring = partStarts[part]; ring < partStarts[part + 1]; ring++) {
    sum += ring === partStarts[part] ? ringArea(outline, ring) : -ringArea(outline, ring);
  }
  return Math.max(sum, 0);
}

export function areaOf(area: FlatFence): number {
  const { circle, partStarts, settings } = area[FLAT_SHAPE];
  const scale = area.planar ? 1 : settings.earthRadius;
  if (circle) {
    const chord = area.planar ? circle.radius : 2 * scale * Math.sin(Math.min(circle.radius / scale, Math.PI) / 2);
    return Math.PI * chord * chord;
  }
  let sum = 0;
  for (const outline of area.outlines) {
    for (let part = 0; part < partStarts.length - 1; part++) sum += partArea(outline, part);
  }
  return sum * scale * scale;
}

/** Shells less holes, in square metres, or in square units on the plane. It is the true area of a valid shape. */
export function area(shape: Shape, options?: FenceOptions): number {
  return fencesOf(shape, options).reduce((sum, member) => sum + areaOf(member), 0);
}
