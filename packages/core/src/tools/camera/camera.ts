import type { Flight } from '../../camera/flight';
import type { Clock } from '../../camera/clock';
import { readFraming, readTiming, type FitOptions } from '../../camera/options';
import { boxInView, readRegion, regionInView, type Region } from '../../camera/region';
import type { CameraPort, Destination } from '../../ports/camera-port';
import { checkGiven, FLAG } from '../../input/option-checks';
import { browserClock } from './browser';
import { Trip, viewOf } from './trip';

/** The zoom for a region without size on a map without limit. */
const MAX_REGION_ZOOM = 24;

/** Flies a map to the closest view of a destination. A map must keep one port, by which its flights know of each other. */
export function flyToFit(
  port: CameraPort,
  destination: Destination,
  options: FitOptions = {},
  clock = browserClock,
): Flight {
  const timing = readTiming(options);
  checkGiven(options, { follow: FLAG });
  const framing = readFraming(options);
  const targets = destination.read();
  if (targets.isEmpty) return { finished: Promise.resolve('empty'), stop() {} };
  return new Trip(port, clock, destination, targets, { ...timing, ...framing, follow: options.follow }).flight;
}

export function flyToRegion(port: CameraPort, region: Region, options: FitOptions = {}, clock?: Clock): Flight {
  const timing = readTiming(options);
  const padding = options.padding ?? 0;
  const maxZoom = options.maxZoom === Infinity ? MAX_REGION_ZOOM : (options.maxZoom ?? MAX_REGION_ZOOM);
  const viewport = port.viewport();
  const view = viewport.plane.wraps && viewOf(port, viewport);
  const targets = readRegion(region, port.painting().edges === 'planar', view ? boxInView(view, viewport) : undefined);
  return flyToFit(port, { read: () => targets }, { ...timing, padding, maxZoom }, clock);
}

/** `null` until the map has a view. */
export function regionOn(port: CameraPort): Region | null {
  const viewport = port.viewport();
  const view = viewOf(port, viewport);
  return view && regionInView(view, viewport);
}
