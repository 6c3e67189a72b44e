// @vitest-environment jsdom
import * as turfContains from '@turf/boolean-point-in-polygon';
import * as leaflet from 'leaflet';
import * as core from 'ringfence';
import * as formats from 'ringfence/formats';
import * as gmaps from 'ringfence/gmaps';
import * as leafletAdapter from 'ringfence/leaflet';
import * as leafletFunctions from 'ringfence/leaflet/functions';
import * as repair from 'ringfence/repair';
import * as reshape from 'ringfence/reshape';
import { describe, expect, test } from 'vitest';
import { blocksOf, brokenLinks, directivesIn, linksOf, manual, readPage } from './docs-markdown';
import { claimsOf, run } from './docs-results';
import { publicNames, typeErrors } from './docs-types';
import { createGoogleMaps } from './google-double/index';

// Google's loader fetches nothing when the API is there already.
Object.assign(globalThis, { google: { maps: createGoogleMaps() } });

const modules = {
  '@turf/boolean-point-in-polygon': turfContains,
  leaflet,
  ringfence: core,
  'ringfence/formats': formats,
  'ringfence/gmaps': gmaps,
  'ringfence/leaflet': leafletAdapter,
  'ringfence/leaflet/functions': leafletFunctions,
  'ringfence/repair': repair,
  'ringfence/reshape': reshape,
};

const blocks = manual.flatMap(blocksOf);
const sample = (code: string, language = 'js') =>
  blocksOf({ path: `docs/sample-${language}.md`, text: `\`\`\`${language}\n${code}\n\`\`\`` })[0];

describe('the manual', () => {
  test('has only code that type-checks', () => {
    expect(new Set(blocks.map(({ page }) => page))).toContain('README.md');
    expect(typeErrors(blocks)).toEqual([]);
  }, 180_000);

  for (const block of blocks.filter((block) => claimsOf(block).length)) {
    test(`states the real results at ${block.page}:${block.line}`, () => run(block, modules));
  }

  test.each(manual)('has no broken link in $path', (page) => {
    expect(brokenLinks(page)).toEqual([]);
  });

  test('shows no comment that is meant for a formatter or checker', () => {
    expect(manual.flatMap((page) => directivesIn(page).map((directive) => `${page.path}: ${directive}`))).toEqual([]);
  });

  test('lists every page in the README', () => {
    const [readme, ...pages] = manual;
    expect(pages.map(({ path }) => path).filter((path) => !linksOf(readme).includes(path))).toEqual([]);
  });

  test('has every export and member in the API reference, and no type that is gone', () => {
    const { values, types, members } = publicNames();
    const [reference, typeList] = readPage('docs/api.md').text.split('\n## Types\n');
    const namesIn = (text: string): string[] =>
      text
        .match(/`[^`]+`/g)!
        .join()
        .match(/\w+/g)!;
    expect([...values, ...members].filter((name) => !namesIn(reference).includes(name))).toEqual([]);
    expect([...new Set(namesIn(typeList).filter((name) => /^[A-Z]/.test(name)))].sort()).toEqual(types);
  }, 180_000);
});

describe('the check of the manual notices', () => {
  test('a missing export, a misspelt option or method, an undeclared name and types in JavaScript', () => {
    const broken = [
      "import { fense } from 'ringfence';",
      "import { fence } from 'ringfence'; fence(zone, { edge: 'planar' });",
      'layer.containsLatLon([0, 0]);',
      'console.log(nowhere);',
      'const count: number = 1;',
    ].map((code, line) => ({ ...sample(code), line }));
    const nullable = sample("import { fence } from 'ringfence'; fence(zone).bounds[0];", 'ts');
    expect(typeErrors([...broken, nullable])).toEqual(
      [/:0 .*fense/, /:1 .*'edge'/, /:2 .*containsLatLon/, /:3 .*nowhere/, /:4 .*TypeScript files/, /null/].map(
        (text) => expect.stringMatching(text),
      ),
    );
  }, 180_000);

  test.each([
    ['room.contains([9, 9]); // false: outside', 'room.contains([9, 9]); // true: outside'],
    ['room.distance([5, 5]); // about 1.4', 'room.distance([5, 5]); // about 1.5'],
    ['room.bounds;\n// [0, 0,\n// 4, 4]', 'room.bounds;\n// [0, 0,\n// 4, 5]'],
    ['room.bounds; // [0, 0, 4, 4]', 'room.bounds; // [west, south, east, north]'],
  ])('a result other than %j', async (right, wrong) => {
    const setup = "import { fence } from 'ringfence';\nconst room = fence([0, 0, 4, 4], { edges: 'planar' });\n";
    await run(sample(setup + right), modules);
    await expect(run(sample(setup + wrong), modules)).rejects.toThrow(/deeply equal|Cannot read the result/);
  });

  test('a fault in the continuation of a file, at its line of the page', () => {
    const text = '```js\n// a.js\nconst a = 1;\n```\n\nThen:\n\n```js\n// a.js, continued\nconsole.log(a, b);\n```';
    expect(typeErrors(blocksOf({ path: 'docs/sample.md', text }))).toEqual(["docs/sample.md:10 Cannot find name 'b'."]);
  }, 180_000);

  test('a comment for the formatter in code, but not its name in prose', () => {
    const text = 'No `prettier-ignore` here.\n\n```js\n// prettier-ignore\nconst a = [[0, 0]];\n```';
    expect(directivesIn({ path: 'docs/sample.md', text })).toEqual(['prettier-ignore']);
  });

  test('a link to no file or no heading', () => {
    const text = '# Top\n[a](api.md#types) [b](gone.md) [c](api.md#gone) [d](#top) [e](#end) ![f](images/gone.png)';
    expect(brokenLinks({ path: 'docs/sample.md', text })).toEqual([
      'gone.md',
      'api.md#gone',
      '#end',
      'images/gone.png',
    ]);
  });
});
