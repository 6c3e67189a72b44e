import L from 'leaflet';
import { recordStroke, tracePath } from 'ringfence/leaflet';
import { codePanel } from './shared/code-panel';
import { createMap, fenceStyle, pin } from './shared/map';
import { $, say } from './shared/page';
import source from './tracer.js?raw';
import { path } from './tracking.town.ts';

const ARROWS = '↑↗→↘↓↙←↖';
const { color } = fenceStyle;

const code = codePanel(source);
const map = createMap('map');
let route = path(-500, -300, -420, 150, -180, 380, 0, 0, 220, -280, 480, -100, 420, 350);
map.fitMarkers(route, { padding: { top: 90, right: 60, bottom: 130, left: 50 }, maxZoom: 18, durationMs: 0 });
const walker = L.marker(route[0], { icon: pin('M'), title: 'Marker to drag', draggable: true });
let tool;

function trace() {
  tool?.remove();
  const radius = $('#radius').valueAsNumber;
  const marker = $('#by-marker').checked ? walker.setLatLng(route[0]).addTo(map) : undefined;
  if (!marker) walker.remove();
  $('#radius-value').value = `${radius} px`;

  // #region Trace
  // Without a marker, it follows the mouse or a finger.
  const tracer = tracePath(map, route, { radius, marker, color });
  tracer.on('progress', showProgress);
  tracer.on('finish', () => say('Finished: every checkpoint, in order.', 'success'));
  tracer.on('release', ({ finished }) => finished || say('Carry on from the trail, or start again.'));
  // #endregion

  tool = tracer;
  showProgress(tracer.getProgress());
  code.show('Trace');
}

function showProgress({ reached, total }) {
  Object.assign($('#progress'), { max: total, value: reached });
  say(reached ? `${reached} of ${total} checkpoints.` : 'Start in the green circle.');
}

function record() {
  tool.remove();
  walker.remove();

  // #region Record
  const recorder = recordStroke(map, { spacing: 50, color });
  recorder.on('step', ({ direction }) => say(`Heading ${ARROWS[Math.round(direction / 45) % 8]}`));
  recorder.on('finish', (stroke) => {
    route = stroke.path;
    trace();
  });
  // #endregion

  tool = recorder;
  $('#progress').value = 0;
  say('Draw a path in one stroke.');
  code.show('Record');
}

$('#reset').onclick = trace;
$('.panel').oninput = trace;
$('#record').onclick = record;
trace();
