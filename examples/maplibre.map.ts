// A MapLibre map that needs no network: its style is written here, and its countries come with the page.
import type { FeatureCollection } from 'geojson';
import { Map, NavigationControl, setWorkerUrl, type StyleSpecification } from 'maplibre-gl';
import 'maplibre-gl/dist/maplibre-gl.css';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?url';
import { toGeoJSON } from 'ringfence';
import { feature } from 'topojson-client';
import atlasUrl from 'world-atlas/countries-110m.json?url';

// A bundled MapLibre no longer finds its worker beside it.
setWorkerUrl(workerUrl);

async function loadCountries(): Promise<FeatureCollection> {
  const atlas = await (await fetch(atlasUrl)).json();
  const { features } = feature(atlas, atlas.objects.countries) as unknown as FeatureCollection;
  // MapLibre would paint a step from 180 to -180 as a band round the world. Portable GeoJSON is cut there.
  return toGeoJSON({ type: 'FeatureCollection', features }, { portable: true });
}

const styleWith = (data: FeatureCollection): StyleSpecification => ({
  version: 8,
  projection: { type: 'globe' },
  sources: { countries: { type: 'geojson', data, tolerance: 0, attribution: 'Natural Earth' } },
  layers: [
    { id: 'sea', type: 'background', paint: { 'background-color': '#d3e5ec' } },
    { id: 'land', type: 'fill', source: 'countries', paint: { 'fill-color': '#fbfaf5' } },
    { id: 'borders', type: 'line', source: 'countries', paint: { 'line-color': '#b9c2c4' } },
  ],
});

export async function openMap(container: HTMLElement): Promise<Map> {
  const style = styleWith(await loadCountries());
  const camera = { center: { lng: 12, lat: 36 }, zoom: 2, bearing: -20, pitch: 30, maxPitch: 75, maxZoom: 8 };
  const map = new Map({ container, style, ...camera, attributionControl: { compact: false } });
  map.addControl(new NavigationControl({ visualizePitch: true }), 'bottom-right');
  await map.once('load');
  return map;
}
