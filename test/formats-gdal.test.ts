// @module-tag wide
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FeatureCollection } from 'geojson';
import { toKML } from '../packages/core/src/formats/write/kml';
import { toWKT } from '../packages/core/src/formats/write/wkt';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { COLLECTION, disagreements, pointsFor, SHAPES } from './formats-shapes';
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
});
