import { inBrowser } from '../browser.js';
import { duration, figure, printTable, speedUp } from '../report.js';

await inBrowser('shapes', async ({ call }) => {
  const calls = [];
  for (const shape of ['12-vertex zone', 'South Africa']) {
    const [ourMs, fenceMs, pipMs, turfMs] = await call('containsLatLng', shape);
    calls.push({
      Shape: shape,
      containsLatLng: duration(ourMs),
      'fence.contains': duration(fenceMs),
      'leaflet-pip': duration(pipMs),
      'Turf on toGeoJSON()': duration(turfMs),
      Ratio: speedUp(ourMs, Math.min(pipMs, turfMs)).Ratio,
      headline: [`containsLatLng, ${shape}`, pipMs < turfMs ? 'leaflet-pip' : 'Turf on toGeoJSON()'],
    });
  }
  printTable('containsLatLng on a Leaflet polygon, against the faster peer', calls);

  const rows = [];
  for (const change of ['nothing', 'one county is redrawn', 'one county leaves and returns']) {
    const [indexedMs, scannedMs] = await call('shapesAt', change);
    rows.push({
      'Before each call': change,
      shapesAt: duration(indexedMs),
      'Asking each county': duration(scannedMs),
      Ratio: `${figure(scannedMs / indexedMs)}x`,
    });
  }
  printTable('shapesAt on a Leaflet GeoJSON layer of 3,231 US counties', rows);
});
