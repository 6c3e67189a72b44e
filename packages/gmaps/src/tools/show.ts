import {
  areasToShow,
  optionError,
  shownFences,
  type Fence,
  type GeoJSONInput,
  type ShowOptions as Options,
} from '../../../core/src/adapter';
import { api, unproxied } from '../api';
import { toLatLng } from '../points';
import { PAINTING } from '../shapes/painting';

export type ShowOptions = Options<google.maps.Data.StyleOptions>;

/** Paints stored GeoJSON or a `Fence` as `fence` reads it. The layer's features also answer as that fence does. */
export function showFence(map: google.maps.Map, shape: GeoJSONInput | Fence, options?: ShowOptions): google.maps.Data {
  const { Data, Map } = api();
  if (!(map instanceof Map)) throw optionError('map', map, 'a google.maps.Map');
  const layer = new Data();
  const styles = new WeakMap<google.maps.Data.Feature, google.maps.Data.StyleOptions | undefined>();
  for (const { feature, style, polygons, exact } of areasToShow({ options: PAINTING }, shape, options)) {
    const parts = polygons.map((rings) => new Data.Polygon(rings.map((ring) => ring.map(toLatLng))));
    // A geometry never changes: an edit gives its feature another.
    const geometry = parts.length > 1 ? new Data.MultiPolygon(parts) : parts[0];
    shownFences.set(geometry, () => exact);
    // A repeated id would put the earlier feature out.
    const id = feature.id === undefined || layer.getFeatureById(feature.id) ? undefined : feature.id;
    styles.set(layer.add({ id, properties: feature.properties, geometry }), style);
  }
  layer.setStyle((feature) => styles.get(feature) ?? {});
  layer.setMap(unproxied(map));
  return layer;
}
