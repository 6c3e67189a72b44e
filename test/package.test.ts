// Tests the built package, which `npm test` makes first. Node loads it in a child process, free of Vite's aliases.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { entries, importName, manifest, root } from '../scripts/project.js';

const SQUARE = '[[0, 0], [2, 0], [2, 2], [0, 2]]';

const NO_REQUIRE_OF_ESM = process.features.require_module ? ['--no-experimental-require-module'] : [];

/** Runs the body of an async function in plain Node, by default as on a Node 20 that cannot `require` ESM. */
function inNode(body: string, flags = NO_REQUIRE_OF_ESM) {
  const script = `(async () => { ${body} })().then((result) => console.log(JSON.stringify(result)))`;
  return JSON.parse(execFileSync(process.execPath, [...flags, '-e', script], { cwd: root, encoding: 'utf8' }));
}

beforeAll(() => {
  if (!existsSync(join(root, 'dist/index.js'))) throw new Error('There is no build to test: run `npm run build`.');
});

test('every entry is exported for import and require, with types for each', () => {
  for (const entry of Object.keys(entries)) {
    const subpath = importName(entry).replace(manifest.name, '.');
    expect(manifest.exports[subpath]).toEqual({ import: `./dist/${entry}.js`, require: `./dist/${entry}.cjs` });
    const files = ['js', 'cjs', 'd.ts', 'd.cts'].map((extension) => `dist/${entry}.${extension}`);
    expect(files.filter((file) => !existsSync(join(root, file)))).toEqual([]);
  }
});

test('the ESM and CommonJS builds export the same names and take each other’s fences and errors', () => {
  const [esm, cjs] = inNode(`
    const builds = [await import('ringfence'), require('ringfence')];
    return builds.map((ours, i) => {
      const other = builds[1 - i];
      let error;
      try { other.fence('no shape'); } catch (thrown) { error = thrown; }
      const square = ours.fence(other.fence(${SQUARE}));
      const disc = ours.fence(other.circle([0, 0], 1000));
      return {
        names: Object.keys(ours).sort(),
        isOwnCopy: ours.RingfenceError !== other.RingfenceError,
        errors: [error, new Error()].map((each) => each instanceof ours.RingfenceError),
        square: [[1, 1], [2, 1], [3, 1]].map((point) => square.locate(point)),
        disc: [[0, 0.008], [0, 0.01]].map((point) => disc.contains(point)),
      };
    });`);
  expect(esm).toEqual({
    names: expect.arrayContaining(['RingfenceError', 'circle', 'fence']),
    isOwnCopy: true,
    errors: [true, false],
    square: ['inside', 'boundary', 'outside'],
    disc: [true, false],
  });
  expect(cjs).toEqual(esm);
});

test.each(['require', 'await import'])('entries loaded by %s share one core and add no global', (load) => {
  const result = inNode(`
    const before = new Set(Reflect.ownKeys(globalThis));
    const [core, gmaps] = [${load}('ringfence'), ${load}('ringfence/gmaps')];
    const added = Reflect.ownKeys(globalThis).filter((key) => !before.has(key)).map(String);
    return { isShared: core.RingfenceError === gmaps.RingfenceError, added };`);
  expect(result).toEqual({ isShared: true, added: [] });
});

test.each([
  ['require', `require('ringfence/leaflet'); const L = require('leaflet');`],
  ['import', `await import('ringfence/leaflet'); const L = (await import('leaflet')).default;`],
])('loading ringfence/leaflet by %s registers containsLatLng, and never requires ESM', (_, load) => {
  // jsdom itself requires ESM, so that stays on here, and what is required after it is looked at instead.
  const result = inNode(
    `const { window } = new (require('jsdom').JSDOM)();
    for (const name of ['window', 'document', 'navigator']) Object.defineProperty(globalThis, name, { value: window[name] });
    const { isModuleNamespaceObject } = require('node:util').types;
    const { prototype } = require('node:module');
    const original = prototype.require;
    const requiredEsm = [];
    prototype.require = function (id) {
      const exported = original.call(this, id);
      if (isModuleNamespaceObject(exported)) requiredEsm.push(id);
      return exported;
    };
    ${load}
    const answers = [[1, 1], [3, 1]].map((point) => new L.Polygon(${SQUARE}).containsLatLng(point));
    require('./dist/index.js'); // shows that a require of ESM is noticed
    return { answers, requiredEsm };`,
    [],
  );
  expect(result).toEqual({ answers: [true, false], requiredEsm: ['./dist/index.js'] });
});

test.each(['require', 'await import'])('ringfence/leaflet/functions loaded by %s registers nothing', (load) => {
  const result = inNode(
    `const { window } = new (require('jsdom').JSDOM)();
    for (const name of ['window', 'document', 'navigator']) Object.defineProperty(globalThis, name, { value: window[name] });
    const L = require('leaflet');
    const { redraw } = L.Path.prototype;
    const { containsLatLng } = ${load}('ringfence/leaflet/functions');
    const isUntouched = L.Path.prototype.redraw === redraw;
    const square = new L.Polygon(${SQUARE});
    return { isUntouched, isIn: containsLatLng(square, [1, 1]), hasMethod: 'containsLatLng' in square };`,
    [],
  );
  expect(result).toEqual({ isUntouched: true, isIn: true, hasMethod: false });
});

/** The compiler's complaints about a user's file, in a project that has the package and only these `@types`. */
function typeErrors(types: string[], name: string, source: string, { hasLeaflet2 = false } = {}): string[] {
  // Outside the checkout, whose node_modules holds the types of both SDKs.
  const folder = mkdtempSync(join(tmpdir(), 'ringfence-user-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const copy = (from: string, to = from) => cpSync(join(root, from), join(folder, to), { recursive: true });
  for (const part of ['dist', 'package.json']) copy(part, `node_modules/ringfence/${part}`);
  for (const each of ['geojson', ...types]) copy(`node_modules/@types/${each}`);
  if (hasLeaflet2) copy('node_modules/leaflet2', 'node_modules/leaflet');
  writeFileSync(join(folder, name), source);
  const options = { strict: true, noEmit: true, types: [], module: ts.ModuleKind.Node16, skipDefaultLibCheck: true };
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => folder };
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([join(folder, name)], options, host));
  return problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

const LEAFLET_USER = `import { Circle, CircleMarker, GeoJSON, Map, Marker, Polygon, type LatLng } from 'leaflet';
  import type { Fence } from 'ringfence';
  import { editor, imageMap, regions, type Flight } from 'ringfence/leaflet';
  const map = new Map('map').setView([0, 0], 3);
  const [polygon, marker] = [new Polygon(${SQUARE}).addTo(map), new Marker([1, 1]).addTo(map)];
  export const answers: boolean[] = [polygon.containsLatLng([1, 1]), polygon.containsLatLng(marker.getLatLng())];
  export const areas: Fence[] = [polygon.toFence(), new Circle([0, 0], { radius: 1 }).toFence()];
  export const flights: Flight[] = [map.fitMarkers([marker]), new CircleMarker([0, 0], { radius: 1 }).animateTo(marker)];
  export const corners: readonly LatLng[] = editor(map, { within: polygon }).getState().points;
  export const hint = { polygon: 1, rectangle: 2, circle: 3, freehand: 4, hole: 5 }[editor(map).getState().tool ?? 'hole'];
  new GeoJSON().shapesAt(marker)[0].setStyle({ color: 'red' });
  map.validateDrawing({ avoid: [polygon] });
  marker.keepInside(polygon).on('limit', ({ position }) => map.panTo(position));
  regions(map, [{ shape: polygon }, { marker }]);
  imageMap(document.body).map.zoomIn();
  // @ts-expect-error: holds only if the result has a real type
  polygon.toFence().noSuchMethod();
  // @ts-expect-error: holds only if Leaflet's classes have real types in our signatures
  editor(polygon);`;

const GOOGLE_USER = `import type { Fence } from 'ringfence';
  import { containsLocation, loadGoogleMaps, type Flight } from 'ringfence/gmaps';
  export async function main(element: HTMLElement) {
    const maps = await loadGoogleMaps({ key: 'key' });
    const [map, polygon, at] = [new maps.Map(element), new maps.Polygon(), { lat: 1, lng: 1 }];
    const marker = new maps.marker.AdvancedMarkerElement();
    const answers: boolean[] = [polygon.containsLatLng(marker), containsLocation(at, polygon)];
    const area: Fence = new maps.Circle().toFence();
    const features: google.maps.Data.Feature[] = map.data.shapesAt(at);
    const flights: Flight[] = [map.fitMarkers([marker]), marker.animateTo(at), new maps.Marker().animateTo(at)];
    map.validateDrawing({ shapes: [polygon], within: area }).on('validate', ({ valid }) => answers.push(valid));
    // @ts-expect-error: holds only if the result has a real type
    features[0].toFence().noSuchMethod();
    return flights;
  }`;

describe.each(['user.mts', 'user.cts'])('a TypeScript project with %s', { timeout: 60_000 }, (name) => {
  test('gets the methods on Leaflet’s classes without Google’s types', () => {
    expect(typeErrors(['leaflet'], name, LEAFLET_USER)).toEqual([]);
  });

  test('gets no methods from ringfence/leaflet/functions', () => {
    const source = `import { Polygon } from 'leaflet';
      import { containsLatLng } from 'ringfence/leaflet/functions';
      export const isIn: boolean = containsLatLng(new Polygon(${SQUARE}), [1, 1]);
      new Polygon(${SQUARE}).toFence();`;
    expect(typeErrors(['leaflet'], name, source)).toEqual([expect.stringContaining("'toFence' does not exist")]);
  });

  test('gets the methods on Google’s classes without Leaflet’s types or the loader', () => {
    expect(typeErrors(['google.maps'], name, GOOGLE_USER)).toEqual([]);
  });
});

test('the type of what toGeoJSON returns follows its input', { timeout: 60_000 }, () => {
  const source = `import type { Feature, FeatureCollection, MultiPolygon, Polygon } from 'geojson';
    import { fence, toGeoJSON } from 'ringfence';
    declare const zones: FeatureCollection<Polygon, { name: string }>;
    export const names: string[] = toGeoJSON(zones).features.map(({ properties }) => properties.name);
    export const all: FeatureCollection<Polygon | MultiPolygon> = toGeoJSON(zones);
    export const name: string = toGeoJSON(zones.features[0]).properties.name;
    export const one: Feature<Polygon | MultiPolygon> = toGeoJSON(zones.features[0].geometry);
    export const radius: number | undefined = toGeoJSON(fence([0, 0, 1, 1])).ringfence?.circle?.radius;
    export const parsed: [Feature, FeatureCollection] = [toGeoJSON(JSON.parse('')), toGeoJSON(JSON.parse(''))];
    // @ts-expect-error: a ring becomes a Feature
    toGeoJSON([[0, 0], [1, 0], [1, 1]]).features;`;
  expect(typeErrors([], 'user.mts', source)).toEqual([]);
});

test('a TypeScript project gets the methods on Leaflet 2’s own types', { timeout: 60_000 }, () => {
  const named = `import { LeafletMap } from 'leaflet'; new LeafletMap('map').fitMarkers([]).stop();`;
  expect(typeErrors([], 'user.mts', LEAFLET_USER + named, { hasLeaflet2: true })).toEqual([]);
});

test('such a project cannot reach the types that it did not install', { timeout: 60_000 }, () => {
  expect(typeErrors([], 'user.mts', `import 'ringfence/gmaps'; export * from 'leaflet';`)).toEqual(
    expect.arrayContaining([
      expect.stringContaining("type definition file for 'google.maps'"),
      expect.stringContaining("module 'leaflet'"),
    ]),
  );
});

test('on a server, ringfence/gmaps says what to do instead of loading', () => {
  const messages = inNode(`
    const { loadGoogleMaps, containsLatLng } = require('ringfence/gmaps');
    const calls = [() => loadGoogleMaps({ key: 'key' }), async () => containsLatLng({}, [0, 0])];
    return Promise.all(calls.map((call) => call().catch((error) => error.message)));`);
  expect(messages).toEqual([expect.stringContaining('only in a browser'), expect.stringContaining('loadGoogleMaps')]);
});

test('the Google script-tag file starts with neither Node’s globals nor the API', () => {
  const script = readFileSync(join(root, 'dist/ringfence-gmaps.min.js'), 'utf8');
  const names = runInNewContext(`${script}; Object.keys(Ringfence)`);
  expect([...names]).toEqual(expect.arrayContaining(['fence', 'install', 'loadGoogleMaps']));
});

test('bundled packages come with their licences', () => {
  expect(readFileSync(join(root, 'dist/THIRD-PARTY-LICENSES.txt'), 'utf8')).toMatch(
    /robust-predicates.*\n\nThis is free/,
  );
});
