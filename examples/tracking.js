import L from 'leaflet';
import { fenceTracker } from 'ringfence';
import 'ringfence/leaflet';
import { codePanel } from './shared/code-panel.js';
import { createMap, fenceStyle, pin } from './shared/map.js';
import { $, element, row, say } from './shared/page.js';
import source from './tracking.js?raw';
import { at, path, report, roads, vanIds } from './tracking.town.js';

const REPORT_MS = 400;
const LOG_LENGTH = 40;
const VERBS = { enter: 'Entered', exit: 'Left', dwell: 'Lingers in' };

const code = codePanel(source);
const map = createMap('map');
map.fitMarkers(path(-660, -500, 620, 520), { padding: { top: 50, right: 10, bottom: 80, left: 10 }, maxZoom: 18 });
L.polyline(roads, { color: '#d9dedd', weight: 6, interactive: false }).addTo(map);

const zones = [
  {
    name: 'Depot',
    label: at(-440, 400),
    layer: L.polygon(path(-600, 60, -280, 60, -240, 300, -330, 460, -600, 460), fenceStyle),
  },
  { name: 'Market', label: at(380, 390), layer: L.circle(at(380, 260), { ...fenceStyle, radius: 200 }) },
];
const vans = new Map(vanIds.map((id) => [id, L.marker(report(id, 0, 0), { icon: pin(id), title: `Van ${id}` })]));
for (const layer of [...zones.map((zone) => zone.layer), ...vans.values()]) layer.addTo(map);
for (const { name, label } of [
  ...zones,
  { name: 'Park', label: at(-470, -170) },
  { name: 'Trail', label: at(330, -110) },
]) {
  const icon = L.divIcon({ className: 'zone-name', html: element('span', '', name), iconSize: [80, 18] });
  L.marker(label, { icon, interactive: false, keyboard: false }).addTo(map);
}

// #region Track
// The tracker needs no map, so the same lines run on a server.
const fences = zones.map(({ layer }) => layer.toFence());
const track = (hysteresis) => fenceTracker(fences, { hysteresis, dwellMs: 6000 });
let tracker = track($('#hysteresis').valueAsNumber);

function onPosition(id, position, timeMs) {
  // A van has left only once it is `hysteresis` metres outside.
  for (const event of tracker.update(id, position, timeMs)) log(event);
}
// #endregion

const shell = path(-560, -120, -200, -100, -60, -260, -180, -470, -540, -440);
const pond = path(-340, -230, -230, -220, -200, -320, -310, -360);
const park = L.polygon([shell, pond], { color: '#4353c4', weight: 2, fillOpacity: 0.12 }).addTo(map);
const trail = L.polyline(path(100, -160, 520, -170, 560, -260, 160, -300, 140, -400, 540, -450), {
  color: '#4353c4',
}).addTo(map);
const draggable = (label, title, place) => L.marker(place, { icon: pin(label), title, draggable: true }).addTo(map);

// #region Keep inside
// Dragged against the border or the pond, it slides along them.
const walker = draggable('P', 'In the park', at(-450, -310));
walker.keepInside(park);
// #endregion

// #region Slider
const cyclist = draggable('S', 'On the trail', trail.getLatLngs()[0]);
const slider = cyclist.keepOnPath(trail, { step: 0.01 });
slider.on('change', ({ fraction }) => showFraction(fraction));
$('#along').oninput = ({ target }) => slider.setFraction(target.value / 100);
// #endregion

function showFraction(fraction) {
  $('#along').value = Math.round(100 * fraction);
  showValues();
}

function showValues() {
  for (const [id, unit] of Object.entries({ jitter: ' m', hysteresis: ' m', along: '%' })) {
    $(`#${id}-value`).value = $(`#${id}`).value + unit;
  }
}

function log({ type, id, index, timeMs }) {
  const title = `${VERBS[type]} ${zones[index].name}`;
  $('#log').prepend(row({ badge: id, title, tags: [type], detail: `${(timeMs / 1000).toFixed(1)} s` }));
  $('#log').children[LOG_LENGTH]?.remove();
  vans
    .get(id)
    .getElement()
    .classList.toggle('inside', type !== 'exit');
}

let clockMs = 0;
let isPaused = false;

function tick() {
  if (isPaused) return;
  clockMs += REPORT_MS;
  for (const [id, van] of vans) {
    const position = report(id, clockMs, $('#jitter').valueAsNumber);
    van.animateTo(position, { durationMs: REPORT_MS, easing: (t) => t });
    onPosition(id, position, clockMs);
  }
}

function advise() {
  if ($('#hysteresis').valueAsNumber >= $('#jitter').valueAsNumber)
    say('The hysteresis covers the jitter: van C enters once.', 'success');
  else say('The jitter exceeds the hysteresis: van C seems to come and go.', 'error');
}

$('.panel').oninput = () => {
  showValues();
  advise();
};
$('#hysteresis').oninput = ({ target }) => {
  // A new tracker knows no van, so the log starts again.
  tracker = track(target.valueAsNumber);
  $('#log').replaceChildren();
  for (const van of vans.values()) van.getElement().classList.remove('inside');
  code.show('Track');
};
$('#pause').onclick = ({ target }) => {
  isPaused = !isPaused;
  target.textContent = isPaused ? 'Resume' : 'Pause';
};
walker.on('dragstart', () => code.show('Keep inside'));
cyclist.on('dragstart', () => code.show('Slider'));

showValues();
advise();
tick();
setInterval(tick, REPORT_MS);
