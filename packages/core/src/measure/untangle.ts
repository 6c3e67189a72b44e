import { layOut } from '../edges/lay-out';
import { sweptArea } from '../edges/outline';
import { readShape } from '../input/shape';
import type { FenceOptions, PointInput, Position } from '../base/types';
import { CURVE_SLACK, goesAstray, isFlat, readPointSet, sameMeridian, sideOfSite } from './point-set';
import type { PointSet, Site } from './point-set';

const positionsOf = (sites: Site[]): Position[] => sites.map(({ given }) => given);

/** East through the points below the line from the first to the last, and back through those above it. */
function thereAndBack(pointSet: PointSet): Site[] {
  const { sites } = pointSet;
  const [first, last] = [sites[0], sites[sites.length - 1]];
  const between = sites.slice(1, -1);
  const sides = between.map((site) => sideOfSite(pointSet, first, last, site, CURVE_SLACK));
  // Points on the line must join a side that has no others, as that side runs along the line.
  const onLine = sides.includes(1) ? -1 : 1;
  const on = (side: number): Site[] => between.filter((_, i) => (sides[i] || onLine) === side);
  return [first, ...on(-1), last, ...on(1).reverse()];
}

/** East through all points, and back by way of a pole or on round the globe. */
function oneWay({ sites, north, south, span, settings }: PointSet): Position[] {
  const [first, last] = [sites[0], sites[sites.length - 1]];
  const west = positionsOf(sites.filter((site) => sameMeridian(site, first)));
  const middle = positionsOf(sites.filter((site) => !sameMeridian(site, first) && !sameMeridian(site, last)));
  const east = positionsOf(sites.filter((site) => sameMeridian(site, last)));
  if (north && south) {
    const inner = sites.filter((site) => !sameMeridian(site, first)).sort((a, b) => b.x - a.x || b.lost - a.lost);
    return [...west.reverse(), south, ...positionsOf(inner), north];
  }
  // The way to a pole is along the outermost meridians, so their points must come in its direction.
  const crossesPole = settings.edges === 'geodesic' && span === 180;
  if (north || (crossesPole && !south && west[west.length - 1][1] + last.y > 0)) west.reverse();
  else if (south || crossesPole) east.reverse();
  const pole = north ?? south;
  return [...west, ...middle, ...east, ...(pole ? [pole] : [])];
}

/** The ring, turned so that what it encloses is on its left. */
function anticlockwise(ring: Position[], { settings }: PointSet): Position[] {
  const outline = layOut(readShape(ring, settings));
  const caps = 2 * Math.PI * (outline.northWinding[0] + outline.southWinding[0]);
  return caps < sweptArea(outline, 0, outline.ringOf.length) ? ring.reverse() : ring;
}

/** Amid a run of points on the antimeridian, a step between 180 and -180 would span the world. */
function mendSeam(ring: Position[]): Position[] {
  const at = (i: number): Position => ring[i % ring.length];
  const isSeam = (a: Position, i: number): boolean =>
    Math.abs(a[0]) === 180 && at(i + 1)[0] === a[0] && at(i + 2)[0] === -a[0] && at(i + 3)[0] === -a[0];
  return ring.some(isSeam) ? ring.map(([x, y]) => [x === -180 ? 180 : x, y]) : ring;
}

/** A step of exactly 180° goes as written, so points that far from others must agree on how they write 180. */
function spellSeamAlike({ sites }: PointSet): void {
  if (![180, -180].every((lng) => sites.some(({ given }) => given[0] === lng))) return;
  for (const site of sites) if (Math.abs(site.given[0]) === 180) site.given = [180, site.y];
}

/**
 * Orders loose points into an open, anticlockwise ring that uses each place once and does not cross itself.
 * `null` if they enclose no area.
 */
export function untangle(points: readonly PointInput[], options?: FenceOptions): Position[] | null {
  const pointSet = readPointSet(points, options);
  const { north, south, span, wraps, settings } = pointSet;
  const isGeodesic = settings.edges === 'geodesic';
  const flat = isFlat(pointSet);
  // Points along a parallel still enclose a pole if they go right round it.
  if (flat && (isGeodesic || !wraps || span <= 180)) return null;

  if (wraps && span === 180) spellSeamAlike(pointSet);

  if (!flat && !north && !south && !(isGeodesic && span >= 180)) {
    const ring = thereAndBack(pointSet);
    if (!wraps) return positionsOf(ring);
    if (!ring.some((a, i) => goesAstray(pointSet, a, ring[(i + 1) % ring.length]))) return mendSeam(positionsOf(ring));
  }
  return anticlockwise(wraps ? mendSeam(oneWay(pointSet)) : oneWay(pointSet), pointSet);
}
