// @module-tag wide
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { readJson, root } from '../../scripts/project.js';
import { openPage } from '../browser/harness.js';
import { addApp, emptyProjectWith, gitUrl, packTarball, run, runTool, starterWith } from './project.js';

/** Each route installs the build tools and builds, maybe with an empty cache. */
const INSTALL_LIMIT_MS = 900_000;

const locked = (name: string) => readJson('package-lock.json').packages[`node_modules/${name}`].version;

// Every app asks about a square with a square hole, and a bow tie.
const CORE_ANSWERS = { places: ['inside', 'outside', 'boundary'], problems: ['self-intersection'], repairedArea: 2 };
const MAP_ANSWERS = { inside: [true, false, false], problems: ['self-intersection'], flight: 'arrived', held: true };

/** Serves a project's files as they are, and opens a page of it. */
async function pageOf(project: string, path: string) {
  const server = await preview({
    configFile: false,
    root: project,
    appType: 'mpa',
    logLevel: 'error',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  return openPage(new URL(path, server.resolvedUrls!.local[0]).href);
}

async function outputOf(project: string, path: string) {
  const page = await pageOf(project, path);
  return JSON.parse((await page.locator('output:not(:empty)').textContent())!);
}

async function outputOfViteBuild(project: string) {
  await runTool(project, 'vite', 'build', '--base', './');
  return outputOf(project, 'dist/index.html');
}

/** Writes the script that stands for Google's own. */
const addGoogleDouble = (project: string) =>
  build({
    configFile: false,
    root: project,
    publicDir: false,
    logLevel: 'error',
    build: {
      outDir: 'public',
      lib: {
        entry: join(root, 'test/install/google-api.js'),
        formats: ['iife'],
        name: 'api',
        fileName: () => 'api.js',
      },
    },
  });

describe.each([
  ['the packed tarball', packTarball],
  ['a git URL', gitUrl],
])('installed from %s', { timeout: 180_000 }, (_, makeSpec) => {
  let folder: string;
  let spec: string;
  let base: string;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'ringfence-install-'));
    spec = await makeSpec(folder);
    await emptyProjectWith((base = join(folder, 'base')), spec);
  }, INSTALL_LIMIT_MS);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  async function app(name: string, ...specs: string[]) {
    const project = mkdtempSync(join(folder, `${name}-`));
    await addApp(base, project, name, ...specs);
    return project;
  }

  test('it brings only its build, and no map, loader or drawing tool', () => {
    const { packages } = JSON.parse(readFileSync(join(base, 'package-lock.json'), 'utf8'));
    expect(Object.keys(packages)).toEqual(['', 'node_modules/@types/geojson', 'node_modules/ringfence']);
    expect(readdirSync(join(base, 'node_modules/ringfence'))).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  });

  test.each([
    ['import', 'import.mjs'],
    ['require', 'require.cjs'],
  ])('Node loads it by %s', async (_, file) => {
    const asOnEarlyNode20 = process.features.require_module ? ['--no-experimental-require-module'] : [];
    expect(JSON.parse(await run(await app('core'), process.execPath, ...asOnEarlyNode20, file))).toEqual(CORE_ANSWERS);
  });

  test('a web worker runs it', async () => {
    expect(await outputOfViteBuild(await app('core'))).toEqual({ ...CORE_ANSWERS, hasDocument: false });
  });

  test.each([locked('leaflet'), locked('leaflet2')])('a Vite build runs it on Leaflet %s', async (version) => {
    expect(await outputOfViteBuild(await app('leaflet', `leaflet@${version}`))).toEqual({ ...MAP_ANSWERS, version });
  });

  test.each([locked('leaflet'), locked('leaflet2')])(
    'a Vite build runs the functions alone on Leaflet %s',
    async (version) => {
      const project = await app('leaflet-functions', `leaflet@${version}`);
      expect(await outputOfViteBuild(project)).toEqual({ inside: [true, false], hasMethod: false });
    },
  );

  test('script tags run it on Leaflet', async () => {
    const version = locked('leaflet');
    const project = await app('leaflet', `leaflet@${version}`);
    expect(await outputOf(project, 'script-tags.html')).toEqual({ ...MAP_ANSWERS, version });
  });

  test('a Vite build runs it on Google Maps, and says so if the loader is wanted but not installed', async () => {
    const project = await app('google');
    await addGoogleDouble(project);
    expect(await outputOfViteBuild(project)).toEqual({
      ...MAP_ANSWERS,
      loading: expect.stringContaining('npm install @googlemaps/js-api-loader'),
    });
  });

  test('script tags run it on Google Maps', async () => {
    const project = await app('google');
    await addGoogleDouble(project);
    expect(await outputOf(project, 'script-tags.html')).toEqual(MAP_ANSWERS);
  });

  if (makeSpec !== packTarball) return;

  test('the starter builds by itself, and answers for a zone that was drawn before a reload', async () => {
    const project = join(folder, 'starter');
    await starterWith(project, spec);
    await run(project, 'npm', 'run', 'build');
    const page = await pageOf(project, 'dist/index.html');
    const answer = () => page.textContent('output');
    await expect.poll(answer).toBe('Inside Hyde Park');

    // The park reaches 110 px east of the marker's start. The new zone holds that start, and ground beyond the park.
    const pin = (await page.getByTitle('Marker').boundingBox())!;
    const at = (east: number, south: number) => [pin.x + pin.width / 2 + east, pin.y + pin.height / 2 + south] as const;
    async function drag(from: readonly [number, number], to: readonly [number, number]) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 3 });
      await page.mouse.up();
    }
    await drag(at(0, 0), at(200, 0));
    await expect.poll(answer).toBe('Outside every zone');
    await page.getByRole('button', { name: 'Rectangle' }).click();
    await drag(at(-50, -120), at(260, 120));
    await expect.poll(answer).toBe('Inside Zone 2');
    await page.reload();
    await expect.poll(answer).toBe('Inside Hyde Park and Zone 2');
  });

  test('publint finds nothing to mend', async () => {
    expect(await runTool(folder, 'publint', 'run', '--strict', spec)).toContain('All good!');
  });

  test('Are the Types Wrong finds no problem', async () => {
    expect(await runTool(folder, 'attw', '--no-definitely-typed', spec)).toContain('No problems found');
  });
});
