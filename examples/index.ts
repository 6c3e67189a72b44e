import type { Feature } from 'geojson';
import L from 'leaflet';
import 'leaflet-draw';
import 'leaflet-draw/dist/leaflet.draw.css';
import { toGeoJSON } from 'ringfence';
import { showFence, type Flight } from 'ringfence/leaflet';
import source from './index.ts?raw';
import { codePanel } from './shared/code-panel';
import { addCountries } from './shared/countries';
import { openFiles } from './shared/files';
import { createMap, fenceStyle, pin, polygonsIn } from './shared/map';
import { $, clearOfControls, element, plural, row, say, sayInsteadOf } from './shared/page';
import { paintWorldCopies } from './shared/world-copies';

const MAX_ROWS = 200;
const FLYING = 'Flying…';
const ALL_IN_VIEW = 'Every marker is in view.';
const WHAT_NEXT = 'Drag a marker, add more, or press Fit.';

const code = codePanel(source);
export const map = createMap('map', { center: [28, -8], zoom: innerWidth < 900 ? 1.5 : 2.5 });
const { countries, highlight } = await addCountries(map);
const markers = L.layerGroup().addTo(map);
const fences = L.featureGroup().addTo(map);
paintWorldCopies(map, fences);
// Thousands of shapes are too many for SVG. The canvas takes no mouse events, which leaflet-draw needs.
Object.assign(map.createPane('many').style, { zIndex: 350, pointerEvents: 'none' });
const canvas = L.canvas({ pane: 'many' });

/** What holds each marker, and its row in the list. */
const located = new Map<L.Layer, ReturnType<typeof placesAt> & { item: HTMLElement }>();
/** Where each listed fence shows its number of markers. */
const counters = new Map<L.Layer, HTMLElement>();

const nameOf = (shape: L.Polygon | L.Circle): string => String(shape.feature!.properties.name);

// #region Locate
// import 'ringfence/leaflet' gives Leaflet's own layers these methods.
function placesAt(latlng: L.LatLng) {
  const [country] = countries.shapesAt(latlng); // topmost first
  // A large group indexes itself. To ask one shape: fence.containsLatLng(latlng).
  const holders = fences.shapesAt(latlng).reverse();
  return { country, holders };
}
// #endregion

function addMarker(latlng: L.LatLng): void {
  const number = located.size + 1;
  const marker = L.marker(latlng, { icon: pin(number), draggable: true, title: `Marker ${number}` })
    .bindTooltip(element('span'), { permanent: true, direction: 'right' })
    .on('drag', () => locate(marker, number))
    .on('dragstart', withdrawAllInView)
    // Without a listener, the click would go to the map and drop another marker on this one.
    .on('click', () => say(WHAT_NEXT))
    .addTo(markers);
  locate(marker, number);
  $<HTMLButtonElement>('#fit').disabled = false;
}

let flight: Flight | undefined;

async function fit() {
  say(FLYING);
  // #region Fit
  // One marker or thousands: the map flies until all are in view.
  flight = map.fitMarkers(markers, { padding: clearOfControls(12), maxZoom: 6 });

  // It never rejects, and says so if the visitor took over.
  const outcome = await flight.finished; // 'arrived', 'interrupted', 'superseded' or 'empty'
  // #endregion
  if (outcome === 'arrived') sayInsteadOf(FLYING, ALL_IN_VIEW);
  if (outcome === 'interrupted') sayInsteadOf(FLYING, 'You took over, so the flight stopped.');
}

const withdrawAllInView = () => sayInsteadOf(ALL_IN_VIEW, WHAT_NEXT);
map.on('movestart resize', withdrawAllInView);

// #region Draw
// leaflet-draw does the drawing. Ringfence refuses an edge that would cross another.
const pen = new L.Draw.Polygon(map as L.DrawMap, { shapeOptions: fenceStyle });

map.validateDrawing({ mode: 'block' }).on('validate', ({ valid, problems }) => {
  if (valid) sayHowToDraw();
  else say(problems[0].message, 'error');
});
// #endregion

function sayHowToDraw() {
  say('Click to add corners, and the first corner to finish.');
}

let drawn = 0;
let drawnBefore = 0;
map.on('draw:created', ({ layer }) => {
  const name = `Fence ${++drawn}`;
  addDrawn(name, layer.toGeoJSON(false));
  say(`${name} is valid.`, 'success');
  markDone('draw');
});

map.on('draw:drawstart draw:drawstop', ({ type }) => {
  const drawing = type === 'draw:drawstart';
  $('#tools').hidden = drawing;
  $('#drawing-tools').hidden = !drawing;
  map.getContainer().classList.toggle('drawing', drawing);
  if (drawing) sayHowToDraw();
  else if (drawn === drawnBefore) sayHowToStart();
  drawnBefore = drawn;
});

// #region Your files
// A worker reads each file: const { zones, notes } = await readZones(file), from 'ringfence/formats'.
function paint(zone: Feature, renderer?: L.Renderer): L.Layer {
  // Holes, islands, circles and 180° are painted just as they are answered.
  return showFence(map, zone, { style: { ...fenceStyle, renderer }, tolerance: 1 }).addTo(fences);
}
const countIn = (fence: L.Polygon | L.Circle) => fence.markersInside(markers).length;
// #endregion

/** For a polygon whose edges are straight on this map. */
function addDrawn(name: string, polygon: GeoJSON.Polygon | Feature<GeoJSON.Polygon>): void {
  paint({ ...toGeoJSON(polygon, { edges: 'mercator' }), properties: { name } });
  render();
}

let lastOpened: L.Layer[] = [];
openFiles(map, {
  inputs: { zones: $('#file') },
  async onZones({ features }, { stem, isAgain, inSlices }) {
    const added: L.Layer[] = [];
    const renderer = features.length > MAX_ROWS ? canvas : undefined;
    try {
      await inSlices(features, (zone, i) => {
        const name = zone.properties?.name ?? (features.length > 1 ? `${stem} ${i + 1}` : stem);
        added.push(paint({ ...zone, properties: { name } }, renderer));
      });
    } catch (error) {
      for (const fence of added) fences.removeLayer(fence);
      render();
      throw error;
    }
    if (isAgain) for (const fence of lastOpened) fences.removeLayer(fence);
    lastOpened = added;
    render();
    code.show('Your files');
    return `Added ${plural(features.length, 'fence')}`;
  },
});

/** Runs at each step of a drag, so it touches only this marker and the fences that it was or is in. */
function locate(marker: L.Marker, number: number): void {
  const { country, holders } = placesAt(marker.getLatLng());
  const title = country ? nameOf(country) : 'No country';
  const tags = holders.map(nameOf);
  const { lat, lng } = marker.getLatLng().wrap();
  // Leaflet reads a string as HTML, so names from a file go in as an element's text.
  marker.setTooltipContent(element('span', '', [title, ...tags].join(' · ')));
  marker.getElement()!.classList.toggle('inside', holders.length > 0);

  const before = located.get(marker);
  const item = row({ badge: number, title, tags, detail: `${lat.toFixed(2)}, ${lng.toFixed(2)}` });
  if (before) before.item.replaceWith(item);
  else $('#markers').append(item);
  located.set(marker, { country, holders, item });
  highlight([...located.values()].map(({ country }) => country));
  for (const fence of new Set([...holders, ...(before?.holders ?? [])]))
    counters.get(fence)?.replaceChildren(plural(countIn(fence), 'marker'));
}

/** Brings both lists up to date after the fences have changed. */
function render(): void {
  const all = polygonsIn(fences);
  counters.clear();
  const items = all.slice(0, MAX_ROWS).map((fence) => {
    const item = row({ title: nameOf(fence), detail: plural(countIn(fence), 'marker') });
    counters.set(fence, item.querySelector('small')!);
    return item;
  });
  if (all.length > MAX_ROWS) items.push(element('li', '', `and ${plural(all.length - MAX_ROWS, 'other')}`));
  $('#fences').replaceChildren(...items);
  markers.getLayers().forEach((marker, index) => locate(marker as L.Marker, index + 1));
}

function markDone(step: string) {
  $(`#step-${step}`).classList.add('done');
}

// The click that finishes a fence arrives after drawing has stopped, so ask when the press begins.
let pressedWhileDrawing = false;
map.getContainer().addEventListener('pointerdown', () => (pressedWhileDrawing = pen.enabled()), true);

map.on('click', ({ latlng, originalEvent }) => {
  const isSecondClick = originalEvent.detail > 1;
  if (pressedWhileDrawing || isSecondClick) return;
  addMarker(latlng);
  say(WHAT_NEXT);
  code.show('Locate');
  markDone('locate');
});

$('#fit').onclick = () => {
  code.show('Fit');
  markDone('fit');
  fit();
};
$('#draw').onclick = () => {
  flight?.stop();
  pen.enable();
  code.show('Draw');
};
$('#finish').onclick = () => pen.completeShape();
$('#undo').onclick = () => pen.deleteLastVertex();
$('#cancel').onclick = () => pen.disable();
$('#clear').onclick = () => {
  flight?.stop();
  markers.clearLayers();
  fences.clearLayers();
  located.clear();
  highlight([]);
  $('#markers').replaceChildren();
  $<HTMLButtonElement>('#fit').disabled = true;
  render();
  sayHowToStart();
};

function sayHowToStart() {
  say('Click the map to drop a marker.');
}

// A fence to begin with. Its hole shows that "within the outline" is not "inside".
// prettier-ignore
const atlanticRing = [
  [[-58, 24], [-44, 11], [-26, 15], [-18, 33], [-24, 49], [-46, 45], [-58, 24]],
  [[-44, 27], [-39, 37], [-30, 36], [-31, 25], [-38, 22], [-44, 27]],
];
addDrawn('Atlantic ring', { type: 'Polygon', coordinates: atlanticRing });
sayHowToStart();
