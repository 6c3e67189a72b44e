import { describe, expect, test } from 'vitest';
import type { Driver } from '../contract/driver';
import { checksFor, type Result } from '../contract/index';
import { openPage } from './harness';

const variants: [name: string, sdk: Driver['sdk'], page: string][] = [
  ['Leaflet', 'leaflet', 'contract-leaflet.html'],
  ...['Marker', 'AdvancedMarkerElement'].flatMap((kind): typeof variants => [
    [`the Google double, likely facts, raster, ${kind}`, 'google', `contract-google.html?marker=${kind}`],
    [`the Google double, opposite facts, vector, ${kind}`, 'google', `contract-google.html?marker=${kind}&opposite`],
  ]),
];

describe.each(variants)('%s', (_, sdk, path) => {
  // The first test to run has the page make every check.
  let results: Promise<Result[]> | undefined;
  const run = async () => (await openPage(`/test/browser/pages/${path}`)).evaluate<Result[]>('runContract()');

  for (const [index, { topic, title }] of checksFor(sdk).entries()) {
    test(`${topic}: ${title}`, { timeout: 180_000 }, async () => {
      expect((await (results ??= run()))[index]).toEqual({ topic, title, status: 'passed' });
    });
  }
});
