import { orientation, slowOrientation } from '../base/exact';
import { takesShortWay, widestGap, wrapLongitude } from '../base/longitude';
import { MODELS } from '../edges/model';
import { capped } from '../input/list';
import { readOptions, settingsOf, type Settings } from '../input/options';
import { readPoint } from '../input/point';
import { shapeError } from '../input/structure';
import type { Position } from '../base/types';

/** In degrees, a tenth of a micrometre: rounding cannot tell a point this near a curved edge from one on it. */
export const CURVE_SLACK = 1e-12;

/** A loose point on a map that is cut open where there are no points. */
export interface Site {
  given: Position;
  x: number;
  y: number;
  /** What rounding took from `x` when a turn was added. */
  lost: number;
}

/** Loose points in order. Every model's edges pass each longitude once, so the same chains serve them all. */
export interface PointSet {
  settings: Settings;
  /** Each place once, from west to east and then from south to north. */
  sites: Site[];
  /** The poles, which are not among the sites under a model where a pole is one point. */
  north?: Position;
  south?: Position;
  /** Whether edges take the short way. */
  wraps: boolean;
  /** The degrees from the first site east to the last. */
  span: number;
}

export const sameMeridian = (a: Site, b: Site): boolean => a.x === b.x && a.lost === b.lost;

const byPlace = (a: Site, b: Site): number => a.x - b.x || a.lost - b.lost || a.y - b.y;

/** Moves sorted sites onto the narrowest span of longitudes that holds them, and sorts them again. */
function gather(sites: Site[]): void {
  for (const site of sites) site.x = wrapLongitude(site.x);
  sites.sort(byPlace);
  for (const site of sites.slice(0, widestGap(sites.map(({ x }) => x)).next)) {
    const x = site.x + 360;
    [site.x, site.lost] = [x, site.x - (x - 360)];
  }
  sites.sort(byPlace);
}

const spanOf = (sites: Site[]): number => (sites.length ? sites[sites.length - 1].x - sites[0].x : 0);

export function readPointSet(points: unknown, options: unknown): PointSet {
  const settings = settingsOf(readOptions(options));
  const { edges } = settings;
  if (!Array.isArray(points)) throw shapeError(points, 'is not a list of points. Pass [[lng, lat], ...].');
  const positions = Array.from(capped(points), (point, i) => readPoint(point, edges === 'planar', `point ${i}`));

  const isPole = ([, y]: Position): boolean => MODELS[edges].curved && Math.abs(y) === 90;
  const all = positions
    .filter((point) => !isPole(point))
    .map((given) => ({ given, x: given[0], y: given[1], lost: 0 }));
  const wraps = takesShortWay(settings);
  if (spanOf(all.sort(byPlace)) > 180 && wraps) gather(all);
  const sites = all.filter((site, i) => !i || byPlace(all[i - 1], site));
  const span = spanOf(sites);

  const [north, south] = [90, -90].map((lat): Position | undefined => {
    const pole = positions.find((point) => isPole(point) && point[1] === lat);
    if (!pole || !sites.length || edges === 'geodesic') return pole;
    // A Mercator ring would circle the globe to reach a pole whose longitude is written on the far side.
    const middle = sites[0].x + span / 2;
    if (!wraps) return Math.abs(pole[0] - middle) <= 180 ? pole : [middle, lat];
    return Math.abs(wrapLongitude(pole[0] - middle)) + span / 2 < 180 ? pole : [wrapLongitude(middle), lat];
  });
  return { settings, sites, north, south, wraps, span };
}

/** 1 if `site` is above the edge from `west` to `east`, -1 if below, 0 if on it. It lies between them in the order. */
export function sideOfSite({ settings }: PointSet, west: Site, east: Site, site: Site, slack = 0): number {
  if (sameMeridian(west, east)) return 0;
  if (sameMeridian(site, west)) return Math.sign(site.y - west.y);
  if (sameMeridian(site, east)) return Math.sign(site.y - east.y);
  const model = MODELS[settings.edges];
  if (model.curved) {
    const above = site.y - model.yAt(west.x, west.y, east.x, east.y, site.x);
    return Math.abs(above) > slack ? Math.sign(above) : 0;
  }
  const isRounded = west.lost || east.lost || site.lost;
  // Rounding moved each x by less than 1e-12, which matters only to a point that close to the line.
  if (isRounded && Math.abs((east.x - west.x) * (site.y - west.y) - (east.y - west.y) * (site.x - west.x)) < 1e-8) {
    return slowOrientation([west.x, east.x, site.x], [west.y, east.y, site.y], [west.lost, east.lost, site.lost]);
  }
  return orientation(west.x, west.y, east.x, east.y, site.x, site.y);
}

/** Whether the edge from `a` to `b` would be read as going round the other side of the globe. */
export function goesAstray({ wraps }: PointSet, a: Site, b: Site): boolean {
  const step = b.x - a.x;
  return wraps && (Math.abs(step) > 180 || (Math.abs(step) === 180 && step * (b.given[0] - a.given[0]) < 0));
}

/** Whether all points lie on one line of the model. */
export function isFlat(pointSet: PointSet): boolean {
  const { sites, north, south, span, settings } = pointSet;
  if (!sites.length) return true;
  const [first, last] = [sites[0], sites[sites.length - 1]];
  if (sameMeridian(first, last)) return true;
  const isWide = settings.edges === 'geodesic' && span >= 180;
  if (isWide && span === 180 && sites.every(({ x }) => x === first.x || x === last.x)) return true;
  if (north || south) return false;
  if (isWide) return sites.every(({ y }) => y === 0);
  return sites.every((site) => !sideOfSite(pointSet, first, last, site, CURVE_SLACK));
}
