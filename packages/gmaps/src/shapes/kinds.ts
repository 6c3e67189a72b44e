import {
  fence,
  isObject,
  listFrom,
  RingfenceError,
  show,
  type Fence,
  type GeoJSONInput,
} from '../../../core/src/adapter';
import { api, unproxied } from '../api';

/** One of Google's shapes with an area. */
export type Area = google.maps.Polygon | google.maps.Rectangle | google.maps.Circle | google.maps.Data.Feature;

/** Something that is painted as one shape, or could be. */
export type Piece = Area | google.maps.Data.Geometry | google.maps.LatLngBounds;

/** The polygons in a Data geometry. */
export function polygonsIn(geometry: unknown): google.maps.Data.Polygon[] {
  const { Polygon, MultiPolygon, GeometryCollection } = api().Data;
  if (geometry instanceof Polygon) return [geometry];
  const isMany = geometry instanceof MultiPolygon || geometry instanceof GeometryCollection;
  return isMany ? geometry.getArray().flatMap(polygonsIn) : [];
}

/** A Data layer, or a list of Google's own shapes. */
export type ShapeGroup = google.maps.Data | Iterable<Area>;

/** A shape or group, bounds, a Data geometry, GeoJSON or a `Fence`. Not a bare array of points, whose axis order is a guess. */
export type GoogleShape = Piece | ShapeGroup | google.maps.LatLngBoundsLiteral | GeoJSONInput | Fence;

export function isArea(value: unknown): value is Area {
  const { Polygon, Rectangle, Circle, Data } = api();
  return (
    value instanceof Polygon || value instanceof Rectangle || value instanceof Circle || value instanceof Data.Feature
  );
}

export const isGeometry = (value: unknown): value is google.maps.Data.Geometry =>
  isObject(value) && typeof value.forEachLatLng === 'function';

/** One of Google's own shapes, if the value is one. */
export function asPiece(given: unknown): Piece | undefined {
  const value = unproxied(given);
  const { LatLngBounds } = api();
  if (isArea(value) || value instanceof LatLngBounds || isGeometry(value)) return value;
  if (!isObject(value) || !('north' in value && 'west' in value)) return undefined;
  const { west, south, east, north } = value as unknown as google.maps.LatLngBoundsLiteral;
  // Read by the core first, for its errors.
  fence([west, south, east, north]);
  return new LatLngBounds({ west, south, east, north });
}

export function featuresOf(data: google.maps.Data): google.maps.Data.Feature[] {
  const features: google.maps.Data.Feature[] = [];
  data.forEach((feature) => void features.push(feature));
  return features;
}

/** The areas in a group, in the order in which they were added. Nothing for GeoJSON or a `Fence`. Throws for what is no shape. */
export function areasIn(given: unknown): Area[] | undefined {
  const value = unproxied(given);
  const { Data, MVCArray, Polyline } = api();
  if (value instanceof Data) return featuresOf(value).filter((feature) => polygonsIn(feature.getGeometry()).length);
  const refuse = (reason: string): never => {
    throw new RingfenceError('unsupported-shape', reason);
  };
  if (value instanceof Polyline) refuse('A Polyline has no area. Use a Polygon, Rectangle or Circle.');
  const list = value instanceof MVCArray ? value.getArray() : value;
  if (!isObject(list) || !(Symbol.iterator in list)) return undefined;
  const members = listFrom(list as Iterable<unknown>).map(unproxied);
  if (members.every(isArea)) return members;
  return refuse(
    `A list may hold only Google's own shapes, but holds ${show(members.find((member) => !isArea(member)))}. ` +
      "Wrap points in a google.maps.Polygon, or in fence() from 'ringfence' for [lng, lat].",
  );
}
