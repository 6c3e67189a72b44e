import L from 'leaflet';
import { recordStroke, tracePath, type PathProgress, type StrokeHandle, type TraceHandle } from 'ringfence/leaflet';
import { codePanel } from './shared/code-panel';
import { createMap, fenceStyle, pin } from './shared/map';
import { $, say } from './shared/page';
import source from './tracer.ts?raw';
import { path } from './tracking.town';

const ARROWS = '↑↗→↘↓↙←↖';
const { color } = fenceStyle;

const code = codePanel(source);
const map = createMap('map');
let route = path(-500, -300, -420, 150, -180, 380, 0, 0, 220, -280, 480, -100, 420, 350);
map.fitMarkers(route, { padding: { top: 90, right: 60, bottom: 130, left: 50 }, maxZoom: 18, durationMs: 0 });
const walker = L.marker(route[0], { icon: pin('M'), title: 'Marker to drag', draggable: true });
const slider = $<HTMLInputElement>('#radius');
const progress = $<HTMLProgressElement>('#progress');
let tracer: TraceHandle | undefined;
let recorder: StrokeHandle | undefined;

function stop(): void {
  tracer?.remove();
  recorder?.remove();
  walker.remove();
  tracer = recorder = undefined;
}

function trace(): void {
  stop();
  const marker = $<HTMLInputElement>('#by-marker').checked ? walker.setLatLng(route[0]).addTo(map) : undefined;

  // #region Trace
  // Without a marker, it follows the mouse or a finger.
  tracer = tracePath(map, route, { radius: slider.valueAsNumber, marker, color });
  tracer.on('progress', showProgress);
  tracer.on('finish', () => say('Finished: every checkpoint, in order.', 'success'));
  tracer.on('release', ({ finished }) => finished || say('Carry on from the trail, or start again.'));
  // #endregion

  showProgress(tracer.getProgress());
  code.show('Trace');
}

function showProgress({ reached, total }: PathProgress): void {
  Object.assign(progress, { max: total, value: reached });
  say(reached ? `${reached} of ${total} checkpoints.` : 'Start in the green circle.');
}

function record(): void {
  stop();

  // #region Record
  recorder = recordStroke(map, { spacing: 50, color });
  recorder.on('step', ({ direction }) => say(`Heading ${ARROWS[Math.round(direction / 45) % 8]}`));
  recorder.on('finish', (stroke) => {
    route = stroke.path;
    trace();
  });
  // #endregion

  progress.value = 0;
  say('Draw a path in one stroke.');
  code.show('Record');
}

function applyRadius(): void {
  tracer?.setRadius(slider.valueAsNumber);
  $('#radius-value').textContent = `${slider.value} px`;
}

slider.oninput = applyRadius;
$('#reset').onclick = trace;
// A stroke that is being recorded goes on, and is then traced with the new setting.
$('#by-marker').onchange = () => recorder || trace();
$('#record').onclick = record;
trace();
applyRadius();
