import type { Feature } from 'geojson';
import type { GeoJSONSource, LngLat, Marker } from 'maplibre-gl';
import {
  holdInside,
  holdOnRail,
  readFences,
  readLimits,
  readRail,
  watchMarker,
  type GeoJSONInput,
  type InsideHandle,
  type SliderHandle,
  type SliderOptions,
  type WatchOptions,
} from '../../../core/src/adapter';
import { pointMaker, pointOf, type LatLngInput } from '../points';
import { changing, markerTools } from '../ports/marker';
import { portFor } from '../ports/shape';
import { lineOf, successionsOf } from '../shapes/changes';
import { isSource, type MapLibreShape } from '../shapes/kinds';
import { idIn } from '../shapes/painted';
import { PAINTING } from '../shapes/painting';
import type { WatchHandle } from './types';

/** A list of points, a GeoJSON LineString or its Feature, or a source that holds just one. */
export type MapLibrePath = GeoJSONSource | readonly LatLngInput[] | GeoJSONInput;

/** Reports `enter`, `exit` and `dwell` as a marker moves and as sources change. */
export function watchFences(
  marker: Marker,
  shapes: MapLibreShape | Iterable<MapLibreShape>,
  options?: WatchOptions,
): WatchHandle {
  const read = (now: unknown) => readFences<MapLibreShape>(portFor(now), now);
  const idOf = (shape: MapLibreShape) => (isSource(shapes) ? idIn(shapes, shape as Feature) : undefined);
  const source = {
    changing: (given: unknown) => changing(given, read),
    idOf,
    successions: (before: MapLibreShape[], now: MapLibreShape[]) => successionsOf(before, now, idOf),
    toPoint: pointMaker(marker),
  };
  return watchMarker(markerTools(marker), source, shapes, options);
}

/** Keeps a marker inside a shape: dragged out, it slides along the border. Replaces the marker's earlier limit. */
export function keepInside(marker: Marker, shape: MapLibreShape): InsideHandle<LngLat> {
  const read = (now: unknown) => readLimits(portFor(now), now);
  return holdInside(markerTools(marker), changing(shape, read), pointMaker(marker));
}

/** Makes a marker a slider on a line. Replaces the marker's earlier limit. */
export function keepOnPath(marker: Marker, line: MapLibrePath, options?: SliderOptions): SliderHandle {
  const read = (now: unknown) => readRail(lineOf(now), { options: PAINTING }, pointOf);
  return holdOnRail(markerTools(marker), changing(line, read), options);
}
