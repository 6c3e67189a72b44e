import { clamp } from '../base/arithmetic';
import { RADIANS, wrapLongitude } from '../base/longitude';
import { MODELS } from '../edges/model';
import { RingfenceError } from '../base/errors';
import type { FenceOptions, PointInput, Position } from '../base/types';
import {
  CURVE_SLACK,
  goesAstray,
  isFlat,
  readPointSet,
  sameMeridian,
  sideOfSite,
  type PointSet,
  type Site,
} from './point-set';

/** A point within rounding of a curve counts as a corner, as it might otherwise be found outside the hull. */
function isCorner(pointSet: PointSet, west: Site, site: Site, east: Site, side: number): boolean {
  const found = sideOfSite(pointSet, west, east, site, CURVE_SLACK);
  const { edges } = pointSet.settings;
  const isLevel = west.y === site.y && site.y === east.y && (edges === 'mercator' || site.y === 0);
  return found === side || (!found && MODELS[edges].curved && !isLevel);
}

/** The southern (-1) or northern (1) side of the hull, from west to east, without the meridians at its ends. */
function hullSide(pointSet: PointSet, sites: Site[], side: number): Site[] {
  const isGeodesic = pointSet.settings.edges === 'geodesic';
  const chain: Site[] = [];
  sites.forEach((site, i) => {
    if (sites[i + side] && sameMeridian(site, sites[i + side])) return;
    for (; chain.length > 1; chain.pop()) {
      const [before, last] = [chain[chain.length - 2], chain[chain.length - 1]];
      if ((isGeodesic && site.x - before.x >= 180) || isCorner(pointSet, before, last, site, side)) break;
    }
    chain.push(site);
  });
  return chain;
}

/** A side's positions. An edge too wide to be read as meant gets a vertex in its middle, rounded outwards. */
function positionsOf(pointSet: PointSet, chain: Site[], side: number): Position[] {
  return chain.flatMap((a, i): Position[] => {
    const b = chain[i + 1];
    if (!b || !goesAstray(pointSet, a, b)) return [a.given];
    const x = (a.x + b.x) / 2;
    const y = MODELS[pointSet.settings.edges].yAt(a.x, a.y, b.x, b.y, x) + (a.y === b.y ? 0 : side * CURVE_SLACK);
    return [a.given, [wrapLongitude(x), clamp(y, -90, 90)]];
  });
}

/** Positive if great circles from `a` through `b` to `c` turn left. */
function turnAt(a: Site, b: Site, c: Site): number {
  const term = (p: Site, q: Site, r: Site): number =>
    Math.abs(r.x - q.x) % 180 && Math.tan(p.y * RADIANS) * Math.sin((r.x - q.x) * RADIANS);
  return term(a, b, c) + term(b, c, a) + term(c, a, b);
}

/** Great circles between points that span half a turn or more pass round a pole, so the hull has only one side. */
function hullRoundPole(pointSet: PointSet): Position[] {
  for (const side of [-1, 1]) {
    if (side < 0 ? pointSet.south : pointSet.north) continue;
    // Of three laps, the middle one is shaped by its neighbours on both sides.
    const laps = [-360, 0, 360].map((turn) => pointSet.sites.map((site) => ({ ...site, x: site.x + turn })));
    const middle = new Set(laps[1]);
    const ring = hullSide(pointSet, laps.flat(), side).filter((site) => middle.has(site));
    if (side > 0) ring.reverse();
    const isConvex = ring.every((a, i) => {
      const [b, c] = [ring[(i + 1) % ring.length], ring[(i + 2) % ring.length]];
      return (side * (a.x - c.x) + 360) % 360 < 180 || turnAt(a, b, c) > 0;
    });
    if (isConvex && ring.length > 2) return ring.map(({ given }) => given);
  }
  throw new RingfenceError(
    'unsupported-shape',
    "The points do not fit in one hemisphere, so they have no hull of great circles. Use edges: 'lnglat'.",
  );
}

/** The smallest convex ring round some points, open and anticlockwise. `null` if they enclose no area. */
export function convexHull(points: readonly PointInput[], options?: FenceOptions): Position[] | null {
  const pointSet = readPointSet(points, options);
  if (isFlat(pointSet)) return null;
  const { sites, north, south, span, settings } = pointSet;
  if (settings.edges === 'geodesic' && span >= 180) return hullRoundPole(pointSet);

  // A pole stands in for a whole side, as edges reach it along meridians.
  const lower = south ? [south] : positionsOf(pointSet, hullSide(pointSet, sites, -1), -1);
  const upper = north ? [north] : positionsOf(pointSet, hullSide(pointSet, sites, 1), 1).reverse();
  if (north && south) return [sites[0].given, south, sites[sites.length - 1].given, north];
  return [...new Set([...lower, ...upper])];
}
