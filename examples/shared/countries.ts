import type { Feature, FeatureCollection, MultiPolygon, Polygon } from 'geojson';
import L from 'leaflet';
import { toGeoJSON } from 'ringfence';
import { feature } from 'topojson-client';
import atlasUrl from 'world-atlas/countries-50m.json?url';
import { polygonsIn } from './map';
import { paintWorldCopies } from './world-copies';

const LAND = { color: '#b9c2c4', weight: 0.7, fillColor: '#fbfaf5', fillOpacity: 1 };
const HIGHLIGHTED = { color: '#e08a52', weight: 1, fillColor: '#ffe2c7' };

/** The world's countries (Natural Earth, 1:50m) as GeoJSON features that Leaflet can paint. */
async function loadCountries(): Promise<Feature[]> {
  const atlas = await (await fetch(atlasUrl)).json();
  // Leaflet would paint a step from 180 to -180 as a band across the map. Portable GeoJSON is cut there.
  const reaches180 = ({ geometry }: Feature<Polygon | MultiPolygon>) =>
    geometry.coordinates.flat(3).some((degrees) => Math.abs(degrees) > 179);
  const world = feature(atlas, atlas.objects.countries) as unknown as FeatureCollection<Polygon | MultiPolygon>;
  return world.features.map((country) => (reaches180(country) ? toGeoJSON(country, { portable: true }) : country));
}

/** Paints the countries beneath everything else. Returns their layer, and `highlight(layers)` to tint some. */
export async function addCountries(map: L.Map) {
  const features = await loadCountries();
  // A canvas throttles the mouse moves that it receives, which makes leaflet-draw miss quick clicks.
  Object.assign(map.createPane('countries').style, { zIndex: 250, pointerEvents: 'none' });
  const renderer = L.canvas({ pane: 'countries', padding: 0.3 });

  const countries = L.geoJSON(features, { style: { ...LAND, renderer }, interactive: false }).addTo(map);
  const copies = paintWorldCopies(map, countries);
  map.attributionControl?.addAttribution('Natural Earth');

  let tinted = new Set<L.Layer | undefined>();
  function highlight(layers: (L.Layer | undefined)[]): void {
    const wanted = new Set(layers);
    for (const country of polygonsIn(countries)) {
      const on = wanted.has(country);
      if (on !== tinted.has(country)) copies.setStyle(country, on ? HIGHLIGHTED : LAND);
    }
    tinted = wanted;
  }

  return { countries, highlight };
}
