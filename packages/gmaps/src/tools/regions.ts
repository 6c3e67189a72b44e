import type * as core from '../../../core/src/adapter';
import { unproxied } from '../api';
import { createRegions } from '../../../core/src/adapter';
import type { AnyMarker } from '../points';
import { regionsPort } from '../ports/regions';
import type { GoogleShape } from '../shapes/kinds';

export type RegionDefinition<Data = unknown> = core.RegionDefinition<GoogleShape, AnyMarker, Data>;
type One<Data> = RegionDefinition<Data> | GoogleShape;
type Input<Data> = One<Data> | google.maps.MVCArray | readonly One<Data>[];
export type Regions<Data = unknown> = core.Regions<Input<Data>, core.Place<google.maps.LatLng>, Data>;

/** Makes shapes and markers answer to hover, clicks and keys, with effects and cards. */
export function regions<Data = unknown>(
  map: google.maps.Map,
  shapes: Input<Data>,
  options?: core.RegionsOptions<Data>,
): Regions<Data> {
  return createRegions(regionsPort(unproxied(map)), shapes, options);
}
