import type { Map as MapLibreMap, Marker } from 'maplibre-gl';
import { addGeoJSON, listOf, Targets, type Destination } from '../../../core/src/adapter';
import { drawsGlobeAt } from '../internals';
import { isMarker, isPlaceless, readLatLng, type LatLngInput } from '../points';
import { contentOf, featuresOf } from '../shapes/changes';
import { isSource, piecesOf, type MapLibreShape } from '../shapes/kinds';
import { paintFeature } from '../shapes/painted';
import { polygonsOf } from '../shapes/snapshot';
import { iconReach } from './icon-reach';

/** A marker or shape, or any iterable of markers, points and shapes. */
export type Markers = Marker | MapLibreShape | Iterable<LatLngInput | MapLibreShape>;

function add(targets: Targets, item: unknown, place: string): void {
  if (isMarker(item)) {
    if (!isPlaceless(item)) targets.add(...readLatLng(item, place), iconReach(item));
  } else if (isSource(item)) {
    for (const feature of featuresOf(contentOf(item).data)) {
      if (polygonsOf(feature).length) targets.addBox(paintFeature(feature).bounds!(), false);
      for (const piece of piecesOf(feature?.geometry)) if (!piece.type.endsWith('Polygon')) add(targets, piece, place);
    }
  } else if (!addGeoJSON(targets, item, false, place)) {
    targets.add(...readLatLng(item, place));
  }
}

/** MapLibre brings each marker to the world copy in view, so nothing needs gathering. */
export function destinationOf(markers: Markers, map: MapLibreMap): Destination {
  const items = listOf(markers, isMarker(markers) || isSource(markers));
  return {
    read() {
      const targets = new Targets(!map.getBearing() && !map.getPitch() && !drawsGlobeAt(map, 0));
      items().forEach((item, i) => add(targets, item, `marker ${i}`));
      return targets;
    },
  };
}
