import type { Open, Tab } from './harness';

export const MAPS = ['leaflet=1', 'leaflet=2', 'google'];
export const SQUARE = '300,200 500,200 500,400 300,400';

/** A map of 800 by 600 pixels, on 0°, 0° at zoom 4, with the helpers of the editor's and the regions' tests. */
export async function openScene(open: Open, map: string): Promise<Tab> {
  const tab = await open(`/test/browser/pages/editor.html?${map}`, 'scene');
  await tab.run(`import('/test/browser/pages/regions.js').then(({ extend }) => extend(scene))`);
  return tab;
}
