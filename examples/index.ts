import type { Feature } from 'geojson';
import L from 'leaflet';
import 'leaflet-draw';
import 'leaflet-draw/dist/leaflet.draw.css';
import { toGeoJSON } from 'ringfence';
import { showFence } from 'ringfence/leaflet';
import source from './index.ts?raw';
import { codePanel } from './shared/code-panel';
import { addCountries } from './shared/countries';
import { openFiles } from './shared/files';
import { createMap, fenceStyle, pin } from './shared/map';
import { $, element, plural, row, say } from './shared/page';

const MAX_ROWS = 200;

const code = codePanel(source);
export const map = createMap('map', { center: [28, -8], zoom: innerWidth < 900 ? 1.5 : 2.5 });
const { countries, highlight } = await addCountries(map);
const markers: L.Marker[] = [];
let fences: L.Polygon[] = [];
const layers = L.layerGroup().addTo(map);
// Thousands of shapes are too many for SVG. The canvas takes no mouse events, which leaflet-draw needs.
Object.assign(map.createPane('many').style, { zIndex: 350, pointerEvents: 'none' });
const canvas = L.canvas({ pane: 'many' });

const nameOf = (shape: L.Polygon | L.Circle): string => String(shape.feature!.properties.name);

// #region Locate
// import 'ringfence/leaflet' gives Leaflet's own layers these methods.
function placesAt(latlng: L.LatLng) {
  const [country] = countries.shapesAt(latlng); // topmost first
  const holders = fences.filter((fence) => fence.containsLatLng(latlng));
  return { country, holders };
}
// #endregion

function addMarker(latlng: L.LatLng): void {
  const number = markers.length + 1;
  const marker = L.marker(latlng, { icon: pin(number), draggable: true, title: `Marker ${number}` })
    .bindTooltip(element('span'), { permanent: true, direction: 'right' })
    .on('drag', render)
    .addTo(layers);
  markers.push(marker);
  render();
}

async function fit() {
  // #region Fit
  // One marker or thousands: the map flies until all are in view.
  const flight = map.fitMarkers(markers, { padding: 75, maxZoom: 6 });

  // It never rejects, and says so if the visitor took over.
  const outcome = await flight.finished; // 'arrived', 'interrupted', 'superseded' or 'empty'
  // #endregion
  if (outcome === 'arrived') say('Every marker is in view.');
  if (outcome === 'interrupted') say('You took over, so the flight stopped.');
}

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
function paint(zone: Feature, renderer?: L.Renderer): L.Polygon[] {
  // Holes, islands, circles and 180° are painted just as they are answered.
  const group = showFence(map, zone, { style: { ...fenceStyle, renderer }, tolerance: 1 });
  return group.addTo(layers).getLayers() as L.Polygon[];
}
const countIn = (fence: L.Polygon) => fence.markersInside(markers).length;
// #endregion

/** For a polygon whose edges are straight on this map. */
function addDrawn(name: string, polygon: GeoJSON.Polygon | Feature<GeoJSON.Polygon>): void {
  fences.push(...paint({ ...toGeoJSON(polygon, { edges: 'mercator' }), properties: { name } }));
  render();
}

let lastOpened = new Set<L.Polygon>();
openFiles(map, {
  inputs: { zones: $('#file') },
  async onZones({ features }, { stem, isAgain, inSlices }) {
    const added: L.Polygon[] = [];
    const renderer = features.length > MAX_ROWS ? canvas : undefined;
    try {
      await inSlices(features, (zone, i) => {
        const name = zone.properties?.name ?? (features.length > 1 ? `${stem} ${i + 1}` : stem);
        added.push(...paint({ ...zone, properties: { name } }, renderer));
      });
    } catch (error) {
      for (const fence of added) fence.remove();
      throw error;
    }
    if (isAgain) for (const fence of lastOpened) fence.remove();
    fences = fences.filter((fence) => !isAgain || !lastOpened.has(fence)).concat(added);
    lastOpened = new Set(added);
    render();
    code.show('Your files');
    return `Added ${plural(features.length, 'fence')}`;
  },
});

function render() {
  const places = markers.map((marker) => ({ marker, ...placesAt(marker.getLatLng()) }));
  highlight(places.map(({ country }) => country));
  $('#markers').replaceChildren(...places.map(describeMarker));
  $('#fences').replaceChildren(
    ...fences
      .slice(0, MAX_ROWS)
      .map((fence) => row({ title: nameOf(fence), detail: plural(countIn(fence), 'marker') })),
  );
  if (fences.length > MAX_ROWS)
    $('#fences').append(element('li', '', `and ${plural(fences.length - MAX_ROWS, 'other')}`));
  $<HTMLButtonElement>('#fit').disabled = places.length === 0;
}

function describeMarker(
  { marker, country, holders }: { marker: L.Marker } & ReturnType<typeof placesAt>,
  index: number,
) {
  const title = country ? nameOf(country) : 'No country';
  const tags = holders.map(nameOf);
  const { lat, lng } = marker.getLatLng().wrap();
  // Leaflet reads a string as HTML, so names from a file go in as an element's text.
  marker.setTooltipContent(element('span', '', [title, ...tags].join(' · ')));
  marker.getElement()!.classList.toggle('inside', holders.length > 0);
  return row({ badge: index + 1, title, tags, detail: `${lat.toFixed(2)}, ${lng.toFixed(2)}` });
}

function markDone(step: string) {
  $(`#step-${step}`).classList.add('done');
}

// The click that finishes a fence arrives after drawing has stopped, so ask when the press begins.
let pressedWhileDrawing = false;
map.getContainer().addEventListener('pointerdown', () => (pressedWhileDrawing = pen.enabled()), true);

map.on('click', ({ latlng }) => {
  if (pressedWhileDrawing) return;
  addMarker(latlng);
  say('Drag a marker, add more, or press Fit.');
  code.show('Locate');
  markDone('locate');
});

$('#fit').onclick = () => {
  say('Flying…');
  code.show('Fit');
  markDone('fit');
  fit();
};
$('#draw').onclick = () => {
  pen.enable();
  code.show('Draw');
};
$('#finish').onclick = () => pen.completeShape();
$('#undo').onclick = () => pen.deleteLastVertex();
$('#cancel').onclick = () => pen.disable();
$('#clear').onclick = () => {
  layers.clearLayers();
  markers.length = fences.length = 0;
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
