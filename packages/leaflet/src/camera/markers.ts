import { CircleMarker, Circle, Layer, LayerGroup, Marker, type PointExpression } from 'leaflet';
import { NO_REACH, type Targets } from '../../../core/src/camera/fit';
import { nearestCopy } from '../../../core/src/camera/span';
import type { Sides } from '../../../core/src/camera/view';
import { RingfenceError, show } from '../../../core/src/errors';
import { readLatLng, toLatLng, type LatLngInput } from '../points';

type Pin = Marker | CircleMarker;

/** A group, or any iterable of markers, points and groups. A bare array as a point is `[lat, lng]`. */
export type Markers = LayerGroup | Iterable<LatLngInput | Layer>;

// A Circle is a CircleMarker whose radius is in metres.
export const isPin = (item: unknown): item is Pin =>
  item instanceof Marker || (item instanceof CircleMarker && !(item instanceof Circle));

/** Reads every marker once, so a generator will do. `pins` are those that Leaflet draws. */
export function readMarkers(markers: Markers, planar: boolean): Targets & { pins: Pin[] } {
  const xy: number[] = [];
  const reaches: Sides[] = [];
  const pins: Pin[] = [];
  const read = (item: unknown): void => {
    if (item instanceof LayerGroup) return item.getLayers().forEach(read);
    const pin = isPin(item) ? item : undefined;
    if (!pin && item instanceof Layer) {
      throw new RingfenceError(
        'unsupported-shape',
        `Marker ${reaches.length} is a layer of another kind. To fit a shape, pass its points.`,
      );
    }
    xy.push(...readLatLng(item, planar, `marker ${reaches.length}`));
    const reach = pin ? reachOf(pin) : NO_REACH;
    const last = reaches[reaches.length - 1];
    reaches.push(last && isSameReach(last, reach) ? last : reach);
    if (pin) pins.push(pin);
  };

  if (markers instanceof LayerGroup) read(markers);
  else if (typeof markers === 'object' && markers && Symbol.iterator in markers) for (const item of markers) read(item);
  else {
    throw new RingfenceError(
      'unsupported-shape',
      `Expected a group or a list of markers, but got ${show(markers)}. Put a single marker in an array.`,
    );
  }
  return { xy, reaches, pins };
}

/** Leaflet draws a marker only at its longitude as written, so that is moved by whole turns to the copy in view. */
export function gatherPins(pins: Pin[], middle: number): void {
  for (const pin of pins) {
    const { lat, lng, alt } = pin.getLatLng();
    const nearest = nearestCopy(lng, middle);
    if (nearest !== lng) pin.setLatLng(Object.assign(toLatLng([nearest, lat]), alt === undefined ? {} : { alt }));
  }
}

const isSameReach = (a: Sides, b: Sides): boolean =>
  a.top === b.top && a.right === b.right && a.bottom === b.bottom && a.left === b.left;

const toPair = (value: PointExpression | number): number[] =>
  typeof value === 'number' ? [value, value] : Array.isArray(value) ? value.map(Number) : [value.x, value.y];

function reachOf(pin: Pin): Sides {
  if (pin instanceof CircleMarker) {
    const radius = pin.getRadius() + (pin.options.stroke ? (pin.options.weight ?? 0) / 2 : 0);
    return { top: radius, right: radius, bottom: radius, left: radius };
  }
  const { iconSize, iconAnchor } = pin.getIcon().options;
  const size = toPair(iconSize ?? 0);
  const [x, y] = iconAnchor ? toPair(iconAnchor) : [size[0] / 2, size[1] / 2];
  // The page's styles may size an icon, or add a border to it. That shows only while it is painted.
  const element = pin.getElement();
  const width = element?.offsetWidth || size[0];
  const height = element?.offsetHeight || size[1];
  return {
    top: Math.max(0, y),
    right: Math.max(0, width - x),
    bottom: Math.max(0, height - y),
    left: Math.max(0, x),
  };
}
