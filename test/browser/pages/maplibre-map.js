import { Map, setWorkerUrl } from 'maplibre-gl';
import 'maplibre-gl/dist/maplibre-gl.css';

// The server bundles MapLibre, which then no longer finds its worker beside it.
setWorkerUrl('/node_modules/maplibre-gl/dist/maplibre-gl-worker.mjs');

const VIEWS = {
  flat: {},
  turned: { bearing: 50, pitch: 45 },
  steep: { bearing: -30, pitch: 80 },
  globe: {},
};

/** An empty map in `#map`, seen as the page's `view` parameter says, once it has loaded. */
export async function openMap(options) {
  const view = new URLSearchParams(location.search).get('view');
  const style = { version: 8, sources: {}, layers: [], projection: { type: view === 'globe' ? 'globe' : 'mercator' } };
  const map = new Map({ container: 'map', style, maxPitch: 85, attributionControl: false, ...VIEWS[view], ...options });
  await map.once('load');
  return map;
}
