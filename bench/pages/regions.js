import L from 'leaflet';
import { labelPoint } from 'ringfence';
import { regions } from 'ringfence/leaflet';
import { feature } from 'topojson-client';
import atlasUrl from 'us-atlas/counties-10m.json?url';
import { freshMap, nextFrame, painted } from './stage.js';

const atlas = await (await fetch(atlasUrl)).json();
const counties = feature(atlas, atlas.objects.counties).features;
/** Every set holds these, so that the pointer does the same in each. */
const visited = counties.filter(({ id }) => id.startsWith('20')).slice(0, 50);
let entered;

/** Shows the counties on a canvas as regions. Gives the id and a pixel of each county to visit. */
export async function setUp({ isAll, options }) {
  const map = freshMap({ preferCanvas: true }).setView([38.5, -98], 5.5);
  const layer = L.geoJSON(isAll ? counties : visited, { interactive: false, weight: 0.5 }).addTo(map);
  entered = [];
  regions(map, layer, options).on('enter', ({ region }) => entered.push(region.id));
  await painted();
  return visited.map((county) => {
    const [lng, lat] = labelPoint(county);
    return { id: county.id, ...map.latLngToContainerPoint([lat, lng]) };
  });
}

export const takeEntered = () => entered.splice(0);
export const frame = nextFrame;
