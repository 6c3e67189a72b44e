import type { LatLng, Map as LeafletMap } from 'leaflet';
import type * as core from '../../../core/src/adapter';
import { createRegions } from '../../../core/src/adapter';
import { regionsPort } from '../ports/regions';
import type { LeafletShape, Pin } from '../shapes/kinds';

export type RegionDefinition<Data = unknown> = core.RegionDefinition<LeafletShape, Pin, Data>;
type One<Data> = RegionDefinition<Data> | LeafletShape;
type Input<Data> = One<Data> | readonly One<Data>[];
export type Regions<Data = unknown> = core.Regions<Input<Data>, core.Place<LatLng>, Data>;

/** Makes shapes and markers answer to hover, clicks and keys, with effects and cards. */
export function regions<Data = unknown>(
  map: LeafletMap,
  shapes: Input<Data>,
  options?: core.RegionsOptions<Data>,
): Regions<Data> {
  return createRegions(regionsPort(map), shapes, options);
}
