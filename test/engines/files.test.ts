// @module-tag wide
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { dbfOf, shpOf } from '../../packages/core/test/sample-files.js';
import { describeEngines } from './harness';

// prettier-ignore
const RING = [[8, 47], [8, 48], [9, 48], [9, 47], [8, 47]];
const GEOJSON = JSON.stringify({
  type: 'Feature',
  properties: { name: 'Zürich' },
  geometry: { type: 'Polygon', coordinates: [RING] },
});
const KML = `<kml xmlns="http://www.opengis.net/kml/2.2"><Placemark><name>Zürich</name><Polygon><outerBoundaryIs>
  <LinearRing><coordinates>${RING.join(' ')}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>`;
const CSV = `name;wkt\nZürich;POLYGON((${RING.map((position) => position.join(' '))}))`;

const FILES: [name: string, format: string, content: Uint8Array][] = [
  ['zones.geojson.gz', 'geojson', gzipSync(strToU8(GEOJSON))],
  ['zones.kmz', 'kmz', zipSync({ 'doc.kml': strToU8(KML) })],
  ['zones.zip', 'shapefile', zipSync({ 'zones.shp': shpOf([[RING]]), 'zones.dbf': dbfOf(['Zürich']) })],
  ['zones.csv', 'csv', Buffer.from(CSV, 'latin1')],
];

describeEngines('reading a chosen file', (open) => {
  /** Returns what `read` resolves to, given the page's `file`. */
  async function choose(name: string, content: Uint8Array | string, read: string) {
    const folder = mkdtempSync(join(tmpdir(), 'ringfence-files-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, name), content);
    const { run, upload } = await open('/test/engines/core.html', 'scene');
    await upload('input', join(folder, name));
    await expect.poll(() => run(`(scene.file = document.querySelector('input').files[0])?.name`)).toBe(name);
    return run(read);
  }

  test.each(FILES)('finds the zone of %s', async (name, format, content) => {
    const result = await choose(name, content, 'readZones(file)');
    expect(result).toMatchObject({ format, zones: { features: [{ properties: { name: 'Zürich' } }] } });
    expect(result.zones.features[0].geometry.coordinates[0].slice(1).sort()).toEqual(RING.slice(1).sort());
  });

  test('puts the local times of a track in their zone, in winter and in summer', async () => {
    const csv = 'Time;Lat;Lon\n14/01/2026 09:30;48,85;2,29\n14/07/2026 09:30;48,86;2,35';
    const { points } = await choose('track.csv', csv, `readTrack(file, { timeZone: 'Europe/Paris' })`);
    expect(points).toEqual([
      { lng: 2.29, lat: 48.85, timeMs: Date.UTC(2026, 0, 14, 8, 30) },
      { lng: 2.35, lat: 48.86, timeMs: Date.UTC(2026, 6, 14, 7, 30) },
    ]);
  });

  test('refuses an archive that is cut short', async () => {
    const cut = FILES[0][2].slice(0, -20);
    expect(await choose('cut.gz', cut, 'readZones(file).catch((error) => error.code)')).toBe('unreadable-file');
  });
});
