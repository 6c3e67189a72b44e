import { inHalfTurn, nearestCopy } from '../base/longitude';
import { RingfenceError, show } from '../base/errors';
import { capped, listFrom } from '../input/list';
import { optionError, optionsObject } from '../input/options';
import { isObject, pointError, tryPointInto } from '../input/point';
import { POSITIVE, readAmount } from '../input/option-checks';
import type { Bounds, PointInput, Position } from '../base/types';
import { fitView } from './fit';
import { readFraming, type FramingOptions } from './options';
import { regionOfBox, type Region } from './region';
import { boxAround, narrowestSpan } from './span';
import { Targets } from './targets';
import { webMercator } from './web-mercator';

export interface RegionOptions {
  /** The least span in degrees, before scaling. Default 0.025. */
  minDelta?: number;
  /** Default 1.3. */
  scale?: number;
}

export interface ViewportOptions extends FramingOptions {
  /** In pixels. */
  width: number;
  height: number;
}

function readPoints(points: Iterable<PointInput>, mayThin = false): Targets {
  if (!isObject(points) || !(Symbol.iterator in points)) {
    throw new RingfenceError('unsupported-shape', `Expected a list of points, but got ${show(points)}.`);
  }
  const targets = new Targets(mayThin);
  const xy = new Float64Array(2);
  let index = 0;
  for (const point of Array.isArray(points) ? capped(points) : listFrom(points)) {
    if (!tryPointInto(point, false, xy, 0)) throw pointError(point, `point ${index}`);
    targets.add(xy[0], xy[1]);
    index++;
  }
  return targets;
}

/** The narrowest box, with west <= east. */
function boxOf(xy: number[]): Bounds | null {
  const [, south, , north] = boxAround(xy);
  const [west, east] = narrowestSpan(xy, true);
  return xy.length ? [west, south, east, north] : null;
}

/** Adding a turn rounds a longitude, which could leave a point just outside its box. This finds the point's own. */
function nearestLongitude(xy: number[], side: number): number {
  let nearest = side;
  let least = Infinity;
  for (let i = 0; i < xy.length; i += 2) {
    const away = Math.abs(nearestCopy(xy[i], side) - side);
    if (away < least) [least, nearest] = [away, xy[i]];
  }
  return inHalfTurn(nearest);
}

/** The narrowest box round the points, within ±180°. West is greater than east across the antimeridian. */
export function boundsOf(points: Iterable<PointInput>): Bounds | null {
  const { xy } = readPoints(points);
  const box = boxOf(xy);
  if (!box) return null;
  let [west, east] = [nearestLongitude(xy, box[0]), nearestLongitude(xy, box[2])];
  // A box that only touches the antimeridian does not cross it.
  if (west > east && west === 180) west = -180;
  if (west > east && east === -180) east = 180;
  return [west, box[1], east, box[3]];
}

/** A region that shows the points. Each delta is `max(span, minDelta) * scale`. */
export function regionOf(points: Iterable<PointInput>, options?: RegionOptions): Region | null {
  const { minDelta = 0.025, scale = 1.3 } = optionsObject(options);
  readAmount('minDelta', minDelta);
  readAmount('scale', scale, POSITIVE);
  const box = boxOf(readPoints(points).xy);
  if (!box) return null;
  const region = regionOfBox(box, true);
  for (const delta of ['latitudeDelta', 'longitudeDelta'] as const) {
    region[delta] = Math.max(region[delta], minDelta) * scale;
  }
  return region;
}

/** The closest Web Mercator view, at a fractional zoom, that has every point inside the padding. */
export function fitCamera(
  points: Iterable<PointInput>,
  viewport: ViewportOptions,
): { center: Position; zoom: number } | null {
  if (!isObject(viewport)) throw optionError('The viewport', viewport, '{ width, height }');
  const [width, height] = (['width', 'height'] as const).map((name) => readAmount(name, viewport[name], POSITIVE));
  const framing = readFraming(viewport);
  const targets = readPoints(points, true);
  if (targets.isEmpty) return null;
  const map = { plane: webMercator, width, height, minZoom: -Infinity, maxZoom: Infinity, zoomSnap: 0 };
  const { x, y, zoom } = fitView(targets, map, framing).view;
  const [lng, lat] = webMercator.unproject(x, y);
  return { center: [inHalfTurn(lng), lat], zoom };
}
