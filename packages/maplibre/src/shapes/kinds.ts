import type { Geometry } from 'geojson';
import type { GeoJSONSource } from 'maplibre-gl';
import { RingfenceError, type Fence, type GeoJSONInput } from '../../../core/src/adapter';
import { hasMethods } from '../points';

/** A GeoJSON source is read as MapLibre paints it. Other GeoJSON is read as `fence` reads it. */
export type MapLibreShape = GeoJSONSource | GeoJSONInput | Fence;

export const isSource = (value: unknown): value is GeoJSONSource => hasMethods(value, 'setData', 'serialize');

/** The geometries in one, which may be a collection. */
export const piecesOf = (geometry: Geometry | null | undefined): Geometry[] =>
  geometry?.type === 'GeometryCollection' ? geometry.geometries.flatMap(piecesOf) : geometry ? [geometry] : [];

/** Names the mistakes that the core would only call "not a shape". */
export function refuseNonShape(value: unknown): void {
  const refuse = (message: string): never => {
    throw new RingfenceError('unsupported-shape', message);
  };
  if (Array.isArray(value)) refuse("A bare array is not a shape. Wrap it in fence() from 'ringfence'.");
  if (typeof value === 'string') refuse('A string is not a shape. For the id of a source, pass map.getSource(id).');
  if (hasMethods(value, 'loadTile')) refuse('Only a GeoJSON source is a shape: tiles hold cut and simplified copies.');
}
