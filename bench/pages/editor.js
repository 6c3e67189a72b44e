import L from 'leaflet';
import { toGeoJSON } from 'ringfence';
import { editor } from 'ringfence/leaflet';
import { feature } from 'topojson-client';
import atlasUrl from 'us-atlas/counties-10m.json?url';
import { freshMap, frameGaps, nextFrame, painted } from './stage.js';

const CENTER = [52, 5];
let map, zones, tip, stop, gaps;

/** A wavy ring with one vertex standing out to the east, where it is sure to get a handle. */
function coast(count) {
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    const radius = i ? 0.1 + 0.008 * Math.sin(40 * angle) + 0.001 * Math.sin(700 * angle) : 0.125;
    return [CENTER[1] + 1.6 * radius * Math.cos(angle), CENTER[0] + radius * Math.sin(angle)];
  });
}

/** Shows the ring, selected in the editor or as a bare Leaflet polygon. Gives the pixel of its tip. */
export async function setUp({ count, zoom, isBare }) {
  const ring = coast(count);
  tip = [ring[0][1], ring[0][0]];
  map = freshMap({ inertia: false }).setView(zoom > 11 ? tip : CENTER, zoom);
  if (isBare) {
    zones = undefined;
    L.polygon(ring.map(([lng, lat]) => [lat, lng])).addTo(map);
  } else {
    zones = editor(map, { shapes: { ...toGeoJSON(ring, { edges: 'mercator' }), id: 'coast' } });
    zones.select('coast');
  }
  await painted();
  return where();
}

/** Shows all counties with shared borders. Gives the pixel of a corner of one in Kansas, which is selected. */
export async function setUpCounties({ zoom }) {
  const atlas = await (await fetch(atlasUrl)).json();
  const { features } = feature(atlas, atlas.objects.counties);
  const shapes = features.toSorted((a, b) => (b.id === '20159') - (a.id === '20159'));
  map = freshMap({ inertia: false }).setView(shapes[0].geometry.coordinates[0][0].toReversed(), zoom);
  zones = editor(map, { shapes, sharedBorders: true, allowOverlap: false, mode: 'warn', snapDistance: 1 });
  zones.select('20159');
  await painted();
  return where();
}

/** The pixel of the tip as it is now. */
export function where() {
  const [lng, lat] = zones?.getShapes().features[0].geometry.coordinates[0][0] ?? [tip[1], tip[0]];
  const { x, y } = map.latLngToContainerPoint([lat, lng]);
  return [x, y];
}

export const countHandles = () => document.querySelectorAll('.ringfence-handle').length;
export const frame = nextFrame;

export function startFrames() {
  gaps = frameGaps(new Promise((resolve) => (stop = resolve)));
}

export function endFrames() {
  stop();
  return gaps;
}
