import type { LngLat, Map as MapLibreMap, Marker } from 'maplibre-gl';
import type * as core from '../../../core/src/adapter';
import { createRegions } from '../../../core/src/adapter';
import { regionsPort } from '../ports/regions';
import type { MapLibreShape } from '../shapes/kinds';

export type RegionDefinition<Data = unknown> = core.RegionDefinition<MapLibreShape, Marker, Data>;
type One<Data> = RegionDefinition<Data> | MapLibreShape;
type Input<Data> = One<Data> | readonly One<Data>[];
export type Regions<Data = unknown> = core.Regions<Input<Data>, core.Place<LngLat>, Data>;

/** Makes shapes and markers answer to hover, clicks and keys, with effects and cards. */
export function regions<Data = unknown>(
  map: MapLibreMap,
  shapes: Input<Data>,
  options?: core.RegionsOptions<Data>,
): Regions<Data> {
  return createRegions(regionsPort(map), shapes, options);
}
