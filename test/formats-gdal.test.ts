// @module-tag wide
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FeatureCollection } from 'geojson';
import { fence, toGeoJSON } from 'ringfence';
import { readTrack, readZones, toKML, toWKT } from 'ringfence/formats';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { COLLECTION, disagreements, expectCollection, pointsFor, SHAPES } from './formats-shapes';
import { describeWith } from './postgres';

const hasGDAL = spawnSync('ogr2ogr', ['--version']).status === 0;

describeWith(hasGDAL, 'GDAL is not installed (on Debian: apt-get install gdal-bin)')('GDAL', () => {
  let folder: string;
  const save = (name: string, text: string) => writeFileSync(join(folder, name), text);

  /** Runs ogr2ogr, and returns the file that it wrote. */
  function convert(from: string, to: string, ...options: string[]) {
    execFileSync('ogr2ogr', [...options, to, from], { cwd: folder, stdio: 'pipe' });
    return readFileSync(join(folder, to));
  }

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'ringfence-gdal-'));
    const rows = COLLECTION.features.map(
      (zone) => `"${zone.properties!.name.replaceAll('"', '""')}","${toWKT(zone, { as: 'geometry' })}"\n`,
    );
    save('ours.csv', `Name,WKT\n${rows.join('')}`);
    save('ours.kml', toKML(COLLECTION));
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  test.each([
    ['KML', 'ours.kml', []],
    ['KML with its older driver', 'ours.kml', ['--config', 'GDAL_SKIP', 'LIBKML']],
    ['WKT', 'ours.csv', []],
  ])('reads our %s as valid shapes with the same names and answers', (title, file, options) => {
    const layer = title.includes('older') ? 'Layer #0' : 'ours';
    const inside = SHAPES.map(([name, shape]) => {
      const tests = pointsFor(shape).map(([x, y]) => `ST_Covers(geometry, MakePoint(${x}, ${y}, SRID(geometry)))`);
      return `WHEN Name LIKE '${name};%' THEN '' || ${tests.join(' || ')}`;
    });
    save(
      'ask.sql',
      `SELECT Name, ST_IsValid(geometry) AS valid, CASE ${inside.join(' ')} END AS inside FROM "${layer}"`,
    );
    const answer = convert(file, `${title}.geojson`, ...options, '-dialect', 'SQLite', '-sql', '@ask.sql');
    const { features }: FeatureCollection = JSON.parse(String(answer));
    const found = features.map(({ properties }, i) => {
      const { Name, valid, inside } = properties!;
      const answers = [...inside].map((digit) => digit === '1');
      return [Name, valid, disagreements(SHAPES[i][1], pointsFor(SHAPES[i][1]), answers)];
    });
    expect(found).toEqual(COLLECTION.features.map(({ properties }) => [properties!.name, 1, []]));
  });

  describe('writes what we read back', () => {
    beforeAll(() => {
      const block = COLLECTION.features.find(({ properties }) => properties!.name.startsWith('a city block'));
      save('block.geojson', JSON.stringify(toGeoJSON(block!, { portable: true })));
    });

    test.each([
      ['theirs.shp.zip', '-f', 'ESRI Shapefile', '-lco', 'ENCODING=UTF-8'],
      ['theirs.kml', '-f', 'KML'],
      ['theirs.kmz', '-f', 'LIBKML'],
      ['theirs.csv', '-lco', 'GEOMETRY=AS_WKT'],
      ['theirs.geojsonl', '-f', 'GeoJSONSeq'],
    ])('as %s', async (file, ...options) => {
      const data = convert('ours.csv', file, '-a_srs', 'EPSG:4326', '-select', 'Name', ...options);
      expectCollection((await readZones(data)).zones);
    });

    test('as CSV with semicolons and a BOM', async () => {
      const options = ['GEOMETRY=AS_WKT', 'SEPARATOR=SEMICOLON', 'WRITE_BOM=YES'].flatMap((option) => ['-lco', option]);
      expectCollection((await readZones(convert('ours.csv', 'excel.csv', '-select', 'Name', ...options))).zones);
    });

    test.each([
      ['mercator.shp.zip', 3857],
      ['utm.shp.zip', 32630],
      ['mercator.geojson', 3857],
      ['utm.geojson', 32630],
    ])('projected, as %s', async (file, code) => {
      const [, shape] = SHAPES.find(([name]) => name.startsWith('a city block'))!;
      const read = fence((await readZones(convert('block.geojson', file, '-t_srs', `EPSG:${code}`))).zones);
      const points = pointsFor(shape);
      const answers = points.map((point) => read.contains(point));
      expect(disagreements(shape, points, answers)).toEqual([]);
    });

    const track = [179.98, 179.99, -179.99].map((lng, i) => ({
      lng,
      lat: i - 17.5,
      timeMs: Date.UTC(2026, 2, 4, 5, i),
    }));

    test.each([
      ['track.gpx', '-nln', 'track_points'],
      ['track.csv', '-lco', 'GEOMETRY=AS_XY', '-select', 'time'],
      ['track.geojsonl', '-f', 'GeoJSONSeq'],
    ])('as the track %s', async (file, ...options) => {
      const features = track.map(({ lng, lat, timeMs }) => ({
        type: 'Feature',
        properties: { track_fid: 0, track_seg_id: 0, time: new Date(timeMs) },
        geometry: { type: 'Point', coordinates: [lng, lat] },
      }));
      save('points.geojson', JSON.stringify({ type: 'FeatureCollection', features }));
      expect((await readTrack(convert('points.geojson', file, ...options))).points).toMatchObject(track);
    });
  });
});
