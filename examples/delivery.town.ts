// A made-up town, so that the page needs no tiles.
import L from 'leaflet';
import { fenceStyle } from './shared/map';

export const brokenStyle = { ...fenceStyle, color: '#b42318', fillColor: '#f04438' };

/** A place as kilometres east and north. */
type Offset = number[];

/** The place `x` kilometres east and `y` north of the town's centre, as `[lat, lng]`. */
export const at = (x: number, y: number): [lat: number, lng: number] => [
  +(52 + y / 111.2).toFixed(6),
  +(5.3 + x / 68.46).toFixed(6),
];
const places = (points: Offset[]) => points.map(([x, y]) => at(x, y));

// prettier-ignore
const PLAN = {
  deliveryArea: [[-4, -1.2], [-3.2, -2.6], [0.4, -2.9], [3.4, -2.4], [4.1, 0.2], [3.2, 2.5], [0, 2.9], [-3.3, 2.3]],
  neighbours: {
    Millside: [[-3.3, 2.3], [-4, -1.2], [-2.2, -0.6], [-1.7, 1.2]],
    Northgate: [[0, 2.9], [0.5, 1.5], [2.4, 1], [3.2, 2.5]],
  },
  // Two corners came in the wrong order, so its edges cross.
  imported: [[0.9, -2.2], [3.2, -0.5], [3, -2], [1, -0.5]],
  parks: [
    [[-2.6, -2.1], [-1.5, -2.3], [-1.3, -1.5], [-2.3, -1.2]],
    [[2.6, 0], [3.5, -0.1], [3.4, 0.8], [2.8, 0.7]],
    [[-1.4, 1.7], [-0.5, 1.8], [-0.6, 2.4], [-1.5, 2.2]],
    [[4.6, -2.6], [6.4, -2.9], [6.6, -1], [5, -0.8]],
    [[-6.6, 1], [-4.8, 1.2], [-4.6, 2.8], [-6.2, 3.1]],
  ],
};

export const importedCorners = places(PLAN.imported);

/** Geoman leaves these layers alone. */
const scenery = { interactive: false, pmIgnore: true };
const steps = (reach: number, step: number) =>
  Array.from({ length: (2 * reach) / step + 1 }, (_, index) => index * step - reach);

function addScenery(map: L.Map): void {
  map.createPane('town').style.zIndex = '250';
  const style = { ...scenery, pane: 'town' };
  const along = steps(12, 0.25);
  const streets = (offsets: number[]) =>
    offsets.flatMap((offset) => [
      places(along.map((t) => [t, offset + 0.1 * t + 0.15 * Math.sin(t / 1.3 + offset / 2)])),
      places(along.map((t) => [offset - 0.14 * t + 0.15 * Math.sin(t / 1.7 + offset), t])),
    ]);
  const river = places(along.map((t) => [t, -0.3 * t + 0.6 * Math.sin(t / 1.1) + 0.3]));
  L.polyline(streets(steps(12, 0.5)), { ...style, color: '#fff', weight: 1.2 }).addTo(map);
  for (const park of PLAN.parks) {
    L.polygon(places(park), { ...style, color: '#dbe8cf', weight: 6, fillOpacity: 1 }).addTo(map);
  }
  L.polyline(river, { ...style, color: '#c9dfe9', weight: 14 }).addTo(map);
  L.polyline(streets(steps(12, 2)), { ...style, color: '#fff', weight: 3.5 }).addTo(map);
}

export function addTown(map: L.Map) {
  addScenery(map);
  const outline = { interactive: false, color: '#14262b', weight: 2, dashArray: '7 6', fill: false };
  const taken = { interactive: false, color: '#6b7bab', weight: 1.5, fillOpacity: 0.22 };
  const neighbours = Object.entries(PLAN.neighbours).map(([name, corners]) =>
    L.polygon(places(corners), taken)
      .bindTooltip(name, { permanent: true, direction: 'center', className: 'place' })
      .addTo(map),
  );
  return { neighbours, deliveryArea: L.polygon(places(PLAN.deliveryArea), outline).addTo(map) };
}
