import type { Feature, MultiPolygon } from 'geojson';
import type { FillLayerSpecification, GeoJSONSource, LineLayerSpecification, Map as MapLibreMap } from 'maplibre-gl';
import {
  areasToShow,
  optionError,
  shownFences,
  uniqueId,
  type Fence,
  type GeoJSONInput,
  type ShowOptions as Options,
  type ShownArea,
} from '../../../core/src/adapter';
import { checkedMap } from '../ports/map';
import { PAINTING } from '../shapes/painting';

/** Paint properties of a fill layer and of a line layer, together. */
export type ShowStyle = NonNullable<FillLayerSpecification['paint'] & LineLayerSpecification['paint']>;
export type ShowOptions = Options<ShowStyle>;

/** The source that `showFence` added. `remove` takes it off the map with its layers. */
export type ShownFence = GeoJSONSource & { layerIds: { fill: string; line: string }; remove(): void };

const DEFAULTS = { 'fill-color': '#3388ff', 'fill-opacity': 0.2, 'line-color': '#3388ff', 'line-width': 2 };
/** The property by which a layer finds a feature's own style. */
const RANK = 'ringfence:rank';

function paintOf(type: string, styles: Record<string, unknown>[]): Record<string, unknown> {
  const names = new Set(styles.flatMap(Object.keys).filter((name) => name.startsWith(type)));
  const entries = [...names].map((name) => {
    const values = styles.map((style) => style[name] ?? styles.find((other) => other[name] != null)?.[name]);
    if (new Set(values.map((value) => JSON.stringify(value))).size === 1) return [name, values[0]];
    return [name, ['match', ['get', RANK], ...values.flatMap((value, rank) => [rank, value]), values[0]]];
  });
  return Object.fromEntries(entries.filter(([, value]) => value != null));
}

function featureOf({ feature, polygons, exact }: ShownArea<ShowStyle>, rank?: number): Feature {
  const coordinates = polygons.map((rings) => rings.map((ring) => [...ring, ring[0]]));
  const geometry: MultiPolygon = { type: 'MultiPolygon', coordinates };
  const shown = `${coordinates}`;
  shownFences.set(geometry, () => (`${geometry.coordinates}` === shown ? exact : undefined));
  return { ...feature, geometry, properties: { ...feature.properties, ...(rank != null && { [RANK]: rank }) } };
}

/** Paints stored GeoJSON or a `Fence` as `fence` reads it, once the style has loaded. The source answers as that fence. */
export function showFence(map: MapLibreMap, shape: GeoJSONInput | Fence, options?: ShowOptions): ShownFence {
  checkedMap(map);
  const areas = areasToShow({ options: PAINTING }, shape, options);
  const styles = areas.map(({ style }) => ({ ...DEFAULTS, ...style }));
  const unknown = styles.flatMap(Object.keys).find((name) => !/^(fill|line)-/.test(name));
  if (unknown) throw optionError('A name in style', unknown, "a paint property such as 'fill-color' or 'line-width'");
  const features = areas.map((area, i) => featureOf(area, typeof options?.style === 'function' ? i : undefined));
  const id = uniqueId();
  const layerIds = { fill: `${id}-fill`, line: `${id}-line` };
  // By default a source drops vertices, and is cut no finer than for zoom 18.
  map.addSource(id, { type: 'geojson', data: { type: 'FeatureCollection', features }, tolerance: 0, maxzoom: 22 });
  map.addLayer({ id: layerIds.fill, type: 'fill', source: id, paint: paintOf('fill', styles) });
  map.addLayer({ id: layerIds.line, type: 'line', source: id, paint: paintOf('line', styles) });
  function remove(): void {
    if (!map.style || !map.getSource(id)) return;
    for (const layer of Object.values(layerIds)) if (map.getLayer(layer)) map.removeLayer(layer);
    map.removeSource(id);
  }
  return Object.assign(map.getSource<GeoJSONSource>(id)!, { layerIds, remove });
}
