import type { Page } from 'playwright-core';
import { wide } from '../tiers';
import type * as Adapter from '../../packages/gmaps/src/index';
import { openPage } from './harness';

declare global {
  const rf: typeof Adapter;
  const createApi: (preset?: string) => typeof google.maps;
  const countMapsListeners: () => number;
  const kit: {
    map: google.maps.Map;
    /** An anticlockwise ring from the south-west corner. */
    box(west: number, south: number, east: number, north: number): google.maps.LatLng[];
    events: Adapter.ValidateEvent[];
  };
}

export const PRESETS = ['likely', wide('opposite')];

/** A page with the adapter and no API. */
export async function openBare(): Promise<Page> {
  const page = await openPage('/test/browser/pages/google-bare.html');
  await page.waitForFunction(() => 'rf' in window);
  return page;
}

/** A page with the adapter installed on the test double, and a map of 800 by 600 pixels round 0, 0 at zoom 4. */
export async function openGoogle(preset: string, options: object = {}): Promise<Page> {
  const page = await openBare();
  await page.evaluate(
    async ({ preset, options }) => {
      const maps = createApi(preset);
      rf.install(maps);
      const map = new maps.Map(document.querySelector('#map')!, { center: { lat: 0, lng: 0 }, zoom: 4, ...options });
      const box: typeof kit.box = (west, south, east, north) =>
        [
          [south, west],
          [south, east],
          [north, east],
          [north, west],
        ].map(([lat, lng]) => new maps.LatLng(lat, lng));
      Object.assign(window, { google: { maps }, kit: { map, box, events: [] } });
      await new Promise((resolve) => maps.event.addListenerOnce(map, 'idle', resolve));
    },
    { preset, options },
  );
  return page;
}
