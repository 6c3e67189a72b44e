// @module-tag wide
import { describe, expect, test } from 'vitest';
import type { Driver } from '../contract/driver';
import { checksFor, type Result } from '../contract/index';
import { describeEngines } from './harness';

const MAPS: [name: string, sdk: Driver['sdk'], page: string][] = [
  ['Leaflet 1.9', 'leaflet', 'contract-leaflet.html?version=1.9'],
  ['Leaflet 2', 'leaflet', 'contract-leaflet.html?version=2'],
  ['the Google double', 'google', 'contract-google.html?marker=AdvancedMarkerElement&likely'],
  ['MapLibre', 'maplibre', 'contract-maplibre.html?view=flat'],
];

describeEngines('the contract', (open) => {
  describe.each(MAPS)('on %s', (_, sdk, page) => {
    // The first test to run has the page make every check.
    let results: Promise<Result[]> | undefined;
    const runAll = async () => (await open(`/test/browser/pages/${page}`, 'runContract')).run('runContract()');

    for (const [index, { topic, title }] of checksFor(sdk).entries()) {
      test(`${topic}: ${title}`, async () => {
        expect((await (results ??= runAll()))[index]).toEqual({ topic, title, status: 'passed' });
      });
    }
  });
});
