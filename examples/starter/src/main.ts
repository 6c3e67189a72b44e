import L from 'leaflet';
import 'leaflet/dist/leaflet.css';
import { fenceIndex } from 'ringfence';
import { editor } from 'ringfence/leaflet';
import { loadZones, saveZones } from './zones';

const START: L.LatLngTuple = [51.507, -0.17];

const map = L.map('map').setView(START, 13);
L.tileLayer('https://tile.openstreetmap.org/{z}/{x}/{y}.png', {
  attribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
}).addTo(map);

const icon = L.divIcon({ className: 'pin', iconSize: [26, 26] });
const marker = L.marker(START, { icon, draggable: true, title: 'Marker' }).addTo(map);

// The editor refuses a zone that crosses itself, or breaks a rule given here. Areas are in square metres.
const zoneEditor = editor(map, { shapes: loadZones(), minArea: 1000 });
let zones = zoneEditor.getShapes();
// The index needs no map, so a server can ask it the same question.
let index = fenceIndex(zones);

function showAnswer(): void {
  const names = index.findAll(marker.getLatLng()).map((i) => zones.features[i].properties?.name ?? `Zone ${i + 1}`);
  document.querySelector('output')!.value = names.length ? `Inside ${names.join(' and ')}` : 'Outside every zone';
}

// This fires once for each step: a zone drawn, edited or deleted, an undo or a redo.
zoneEditor.on('update', ({ shapes }) => {
  zones = shapes;
  index = fenceIndex(zones);
  showAnswer();
  saveZones(zones);
});
marker.on('drag', showAnswer);
showAnswer();
