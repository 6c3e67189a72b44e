import { FeatureGroup, Map as LeafletMap, Polygon, type CRS, type PolylineOptions } from 'leaflet';
import {
  areasToShow,
  isSame,
  optionError,
  samePosition,
  shownFences,
  withWorldCopies,
  type Fence,
  type GeoJSONInput,
  type ShowOptions as Options,
  type ShownArea,
} from '../../../core/src/adapter';
import { mapOf } from '../internals';
import { toLatLng } from '../points';
import { customProjectionOf, paintingOf } from '../shapes/painting';
import { ringsOf } from '../shapes/rings';

export type ShowOptions = Options<PolylineOptions>;

function layerOf({ feature, style, polygons, fillRule, exact }: ShownArea<PolylineOptions>, crs: CRS): Polygon {
  const repeats = paintingOf(crs).edges !== 'planar' && !customProjectionOf(crs);
  const parts = (repeats ? withWorldCopies(polygons) : polygons).map((rings) =>
    rings.map((ring) => ring.map(toLatLng)),
  );
  const layer = Object.assign(new Polygon(parts.length > 1 ? parts : parts[0], { ...style, fillRule }), { feature });

  const verticesNow = () => ringsOf(layer, true).flatMap((ring) => ring.positions);
  const shown = verticesNow();
  shownFences.set(layer, () => {
    if (layer.options.fillRule !== fillRule || !isSame(crs, mapOf(layer)?.options.crs ?? crs)) return;
    const now = verticesNow();
    if (now.length === shown.length && now.every((vertex, i) => samePosition(vertex, shown[i]))) return exact;
  });
  return layer;
}

/** Paints stored GeoJSON or a `Fence` as `fence` reads it. The group's polygons also answer as that fence does. */
export function showFence(map: LeafletMap, shape: GeoJSONInput | Fence, options?: ShowOptions): FeatureGroup {
  if (!(map instanceof LeafletMap)) throw optionError('map', map, 'a Leaflet Map');
  const crs = map.options.crs!;
  const areas = areasToShow({ options: paintingOf(crs), projection: customProjectionOf(crs) }, shape, options);
  return new FeatureGroup(areas.map((area) => layerOf(area, crs))).addTo(map);
}
