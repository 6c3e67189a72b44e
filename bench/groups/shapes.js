import { inBrowser } from '../browser.js';
import { duration, figure, printTable } from '../report.js';

await inBrowser('shapes', async ({ call }) => {
  const rows = [];
  for (const change of ['nothing', 'one county is redrawn', 'one county leaves and returns']) {
    const [indexedMs, scannedMs] = await call('shapesAt', change);
    rows.push({
      'Before each call': change,
      shapesAt: duration(indexedMs),
      'Asking each county': duration(scannedMs),
      'Speed-up': `${figure(scannedMs / indexedMs)}x`,
    });
  }
  printTable('shapesAt on a Leaflet GeoJSON layer of 3,231 US counties', rows);
});
