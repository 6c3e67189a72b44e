// Tests the built types, which `npm test` makes first.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { apiReports, reportPath } from '../scripts/api-report.js';
import { entries, root } from '../scripts/project.js';

let built: Record<string, string>;
beforeAll(async () => void (built = await apiReports()));

test.each(Object.keys(entries))('the API of %s is the one in api/', (entry) => {
  const committed = readFileSync(reportPath(entry), 'utf8').replaceAll('\r\n', '\n');
  expect(built[entry], 'If the change is meant, run `npm run api` and commit api/').toBe(committed);
});

/** The entries whose report changes when the text of the built types does. */
async function reportsChangedBy(pattern: RegExp, replacement: string) {
  const dist = mkdtempSync(join(tmpdir(), 'ringfence-api-'));
  onTestFinished(() => rmSync(dist, { recursive: true }));
  cpSync(join(root, 'dist'), dist, { recursive: true });
  const files = readdirSync(dist, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => join(dist, file))
    .filter((file) => readFileSync(file, 'utf8').match(pattern));
  expect(files, 'files with text to replace').not.toEqual([]);
  for (const file of files) writeFileSync(file, readFileSync(file, 'utf8').replace(pattern, replacement));
  const changed = await apiReports(dist);
  return Object.keys(entries).filter((entry) => changed[entry] !== built[entry]);
}

test.each([
  ['a renamed function', /\bconvexHull\b/g, 'hull', ['index']],
  ['a dropped export', /(?<=^export \{.*) untangle,/gm, '', ['index']],
  ['a changed argument', /(?<=function repair\(.*options)\?/g, '', ['repair', 'reshape']],
  ['an option of a type that is not exported', /\bstiffness\?/g, 'tension?', ['leaflet', 'gmaps', 'maplibre']],
  ['a renamed event', /\bmiss:/g, 'outside:', ['leaflet', 'gmaps', 'maplibre']],
  ['a method dropped from Leaflet', /^ +shapesAt\(.*AreaLayer.*$/gm, '', ['leaflet']],
  ['a Google class that lost its methods', /interface Rectangle extends \w+/g, 'interface Rectangle', ['gmaps']],
])('the report notices %s', async (_, pattern, replacement, changed) => {
  expect(await reportsChangedBy(pattern, replacement)).toEqual(changed);
});

test('the report ignores comments and the names that the bundler makes up', async () => {
  expect(await reportsChangedBy(/\/\*\* /g, '/** Reworded. ')).toEqual([]);
  expect(await reportsChangedBy(/\$1\b/g, '$$7')).toEqual([]);
});

test('the adapters export the same names, but for what only one map has', () => {
  const [leaflet, gmaps, maplibre] = [built.leaflet, built.gmaps, built.maplibre].map((report) => [
    ...new Set(report.match(/(?<=^export (declare )?(function|interface|type|class|const) )\w+/gm)),
    ...report.match(/(?<=^export \{)[^}]*/m)![0].match(/\w+/g)!,
  ]);
  const only = (ours: string[], theirs: string[]) => ours.filter((name) => !theirs.includes(name)).join(' ');
  expect(only(leaflet, gmaps)).toBe('ImageArea ImageMap ImageMapOptions LeafletPath LeafletShape imageMap');
  expect(only(leaflet, maplibre)).toBe(only(leaflet, gmaps));
  expect(only(maplibre, leaflet)).toBe('MapLibrePath MapLibreShape ShowStyle ShownFence');
  expect(only(gmaps, leaflet)).toBe(
    'GooglePath GoogleShape LoadOptions containsLocation install isLocationOnEdge loadGoogleMaps',
  );
});
