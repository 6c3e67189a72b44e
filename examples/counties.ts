import L from 'leaflet';
import { fenceIndex } from 'ringfence';
import 'ringfence/leaflet';
import source from './counties.ts?raw';
import { codePanel } from './shared/code-panel';
import { createMap } from './shared/map';
import { $, plural, row, say } from './shared/page';
import { coordsToLatLng, loadCounties, US_BOUNDS } from './shared/us-counties';

const COUNT = 100_000;
const [WEST, SOUTH, EAST, NORTH] = [-125, 24.5, -66.5, 49.5];
const SHADES = ['#f1f8f5', '#c9ebe1', '#8fd6c4', '#4cb8a1', '#178c79', '#075a4f'];

const code = codePanel(source);
const map = createMap('map', { preferCanvas: true, minZoom: 2, maxBounds: US_BOUNDS, maxBoundsViscosity: 1 });
map.fitMarkers(
  [
    [SOUTH, WEST],
    [NORTH, EAST],
  ],
  { padding: { top: 40, right: 12, bottom: 50, left: 12 } },
);
map.attributionControl.addAttribution('US Census Bureau');
say('Loading the counties…');

const { counties, nameOf } = await loadCounties();

// #region Sort
// Any FeatureCollection or list of shapes will do.
const [index, buildMs] = timed(() => fenceIndex(counties));

function countByCounty(xy: Float64Array) {
  // xy is lng, lat, lng, lat, ... Each answer is a position in the list, or -1.
  const [found, sortMs] = timed(() => index.findMany(xy));
  const counts = new Uint32Array(counties.length);
  for (const county of found) if (county >= 0) counts[county]++;
  return { counts, sortMs };
}
// #endregion

// #region One point
map.on('click', ({ latlng }) => {
  // The distance is 0 inside a county, and in metres outside.
  const { index: county, distance } = index.nearest(latlng)!;
  const name = nameOf(counties[county]);
  if (distance) say(`No county here. The nearest is ${name}, ${Math.ceil(distance / 1000)} km away.`);
  else say(`${name}: ${plural(shown[county], 'point')}.`, 'success');
  code.show('One point');
});
// #endregion

function timed<T>(work: () => T): [result: T, ms: number] {
  const start = performance.now();
  return [work(), performance.now() - start];
}

/** Half of the points are spread evenly, and half gather round a few dozen places. */
function randomPoints(): Float64Array {
  const anywhere = () => [WEST + (EAST - WEST) * Math.random(), SOUTH + (NORTH - SOUTH) * Math.random()];
  const stray = () => 2 * (Math.random() + Math.random() + Math.random() - 1.5);
  const hubs = Array.from({ length: 40 }, anywhere);
  const xy = new Float64Array(2 * COUNT);
  for (let i = 0; i < COUNT; i++)
    xy.set(i % 2 ? anywhere() : hubs[(i / 2) % hubs.length].map((at) => at + stray()), 2 * i);
  return xy;
}

const style = { color: '#5a6c71', weight: 0.25, fillOpacity: 0.9 };
const layers = L.geoJSON(counties, { style, interactive: false, coordsToLatLng }).addTo(map);
let shown: Uint32Array;

const shadeOf = (count: number) => SHADES[Math.min(Math.floor(Math.log2(1 + count / 5)), SHADES.length - 1)];

function scatter(): void {
  const { counts, sortMs } = countByCounty(randomPoints());
  shown = counts;
  const ranked = counties.map((county, i) => ({ county, count: counts[i] })).sort((a, b) => b.count - a.count);
  const countOf = new Map<unknown, number>(ranked.map(({ county, count }) => [county, count]));
  layers.setStyle((county) => ({ fillColor: shadeOf(countOf.get(county)!) }));

  $('#timings').replaceChildren(
    row({ title: `Indexing ${counts.length.toLocaleString('en')} counties`, detail: `${buildMs.toFixed(0)} ms` }),
    row({ title: `Sorting ${plural(COUNT, 'point')}`, detail: `${sortMs.toFixed(1)} ms` }),
  );
  $('#ranking').replaceChildren(
    ...ranked
      .slice(0, 7)
      .map(({ county, count }, i) =>
        row({ badge: `${i + 1}`, title: nameOf(county), detail: count.toLocaleString('en') }),
      ),
  );
  const inside = counts.reduce((sum, count) => sum + count);
  say(
    `Sorted in ${sortMs.toFixed(1)} ms: ${plural(inside, 'point')} in a county, the rest abroad or at sea.`,
    'success',
  );
}

Object.assign($('#scatter'), { disabled: false, onclick: scatter });
scatter();
