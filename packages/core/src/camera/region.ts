import { clamp } from '../base/arithmetic';
import { inHalfTurn, nearestCopy } from '../base/longitude';
import { RingfenceError, show } from '../base/errors';
import { readPoint, toNumber } from '../input/point';
import type { Bounds } from '../base/types';
import { boxAround } from './span';
import { Targets } from './targets';
import type { Viewport, CameraView } from './view';

/** A box by its middle and its full height and width, in degrees. */
export interface Region {
  latitude: number;
  longitude: number;
  latitudeDelta: number;
  longitudeDelta: number;
}

export function regionOfBox([west, south, east, north]: Bounds, wraps: boolean): Region {
  const middle = (west + east) / 2;
  return {
    latitude: (south + north) / 2,
    longitude: wraps ? inHalfTurn(middle) : middle,
    latitudeDelta: north - south,
    longitudeDelta: east - west,
  };
}

/** The box round the corners of a view, with longitudes as the map has them. */
export function boxInView(view: CameraView, viewport: Viewport): Bounds {
  const [{ x, y, zoom }, { plane, width, height, lens }] = [view, viewport];
  if (lens) return lens.boxInView(view, viewport);
  const half = 0.5 / plane.scaleAt(zoom);
  const sides = [-half, half];
  return boxAround(sides.flatMap((dx) => sides.flatMap((dy) => plane.unproject(x + dx * width, y + dy * height))));
}

export const regionInView = (view: CameraView, viewport: Viewport): Region =>
  regionOfBox(boxInView(view, viewport), viewport.plane.wraps);

/** Checks a region. If its middle is in the box `inView` on some world copy, that copy is meant. */
export function readRegion(region: Region, planar: boolean, inView?: Bounds): Targets {
  const [width, height] = [region?.longitudeDelta, region?.latitudeDelta].map(toNumber);
  if (!(width >= 0 && height >= 0 && width + height < Infinity)) {
    throw new RingfenceError(
      'invalid-coordinate',
      `A region needs latitude, longitude, and a latitudeDelta and longitudeDelta of 0 or more, but is ${show(region)}.`,
    );
  }
  const [written, lat] = readPoint(region, planar, 'the region');
  const near = inView ? nearestCopy(written, (inView[0] + inView[2]) / 2) : written;
  const lng = inView && near >= inView[0] && near <= inView[2] ? near : written;

  const targets = new Targets();
  targets.isRegion = true;
  const limit = planar ? Infinity : 90;
  for (const dx of [-0.5, 0, 0.5]) {
    for (const dy of [-0.5, 0.5]) targets.fixed.push(lng + dx * width, clamp(lat + dy * height, -limit, limit));
  }
  return targets;
}
