import L from 'leaflet';
import { fenceTracker, type FenceEvent } from 'ringfence';
import { editor } from 'ringfence/leaflet';
import { codePanel } from './shared/code-panel';
import { openFiles } from './shared/files';
import { loadZones } from './shared/files.editor';
import type { TrackPoint } from './shared/files.read';
import { createMap, pin } from './shared/map';
import { $, element, plural, say } from './shared/page';
import { nameOf, Recording } from './tracking.recording';
import source from './tracking.ts?raw';
import { at, firstZones, path, report, roads, vanIds } from './tracking.town';
import { visitTable } from './tracking.visits';

const REPORT_MS = 400;

const [jitter, hysteresis, along] = document.querySelectorAll<HTMLInputElement>('#jitter, #hysteresis, #along');
const pause = document.querySelector<HTMLButtonElement>('#pause')!;
const table = visitTable(document.querySelector('tbody')!);
const code = codePanel(source);
const map = createMap('map', {});
const TOWN_FRAMING = { padding: { top: 56, right: 10, bottom: 80, left: 10 }, maxZoom: 18, durationMs: 0 };
const showTown = () => map.fitMarkers(path(-660, -500, 620, 520), TOWN_FRAMING);
showTown();
L.polyline(roads, { color: '#d9dedd', weight: 6, interactive: false }).addTo(map);

const vans = new Map(
  vanIds.map((id) => [
    id,
    L.marker(report(id, 0, 0), { icon: pin(id), interactive: false, keyboard: false }).addTo(map),
  ]),
);
for (const [name, place] of Object.entries({ Park: at(-470, -170), Trail: at(330, -110) })) {
  const icon = L.divIcon({ className: 'place-name', html: element('span', '', name), iconSize: [80, 18] });
  L.marker(place, { icon, interactive: false, keyboard: false }).addTo(map);
}

let clockMs = 0;
let isPaused = false;
let recording: Recording | undefined;
let recorded: TrackPoint[] = [];

// #region Edit zones
const zones = editor(map, { shapes: firstZones, toolbar: ['polygon', 'rectangle', 'circle'] });

// A van keeps its visit while its zone is reshaped. Undo and redo fire these events too.
zones.on('create', ({ id, shape }) => tracker.setFence(id, shape));
zones.on('change', ({ id, shape }) => tracker.setFence(id, shape));
zones.on('delete', ({ id }) => tracker.deleteFence(id, clockMs).forEach(show));
// #endregion

// #region Track
// The tracker needs no map, so the same lines run on a server. Events name each zone by its id.
const track = () =>
  fenceTracker<string>(zones.getShapes(), { hysteresis: hysteresis.valueAsNumber, dwellMs: 6000, between: true });
let tracker = track();

function onPosition(id: string, position: L.LatLng): void {
  // A van has left only once it is `hysteresis` metres outside.
  tracker.update(id, position, clockMs).forEach(show);
}
// #endregion

// #region Restart
// Other options need a new tracker. With the old one's state, no van seems to enter twice.
hysteresis.oninput = () => {
  const state = tracker.save();
  tracker = track();
  tracker.restore(state, clockMs).forEach(show);
};
// #endregion

const shell = path(-560, -120, -200, -100, -60, -260, -180, -470, -540, -440);
const pond = path(-340, -230, -230, -220, -200, -320, -310, -360);
const park = L.polygon([shell, pond], { color: '#4353c4', weight: 2, fillOpacity: 0.12 }).addTo(map);
const bends = path(100, -160, 520, -170, 560, -260, 160, -300, 140, -400, 540, -450);
const trail = L.polyline(bends, { color: '#4353c4' }).addTo(map);
const draggable = (label: string, title: string, place: L.LatLng): L.Marker =>
  L.marker(place, { icon: pin(label), title, draggable: true }).addTo(map);

// #region Keep inside
// Dragged against the border or the pond, it slides along them.
const walker = draggable('P', 'In the park', at(-450, -310));
walker.keepInside(park);
// #endregion

// #region Slider
const cyclist = draggable('S', 'On the trail', bends[0]);
const slider = cyclist.keepOnPath(trail, { step: 0.01 });
slider.on('change', ({ fraction }) => showFraction(fraction));
along.oninput = () => slider.setFraction(along.valueAsNumber / 100);
// #endregion

// #region Your files
// Workers do the heavy part, with readZones and readTrack from 'ringfence/formats':
//   visits((await readZones(zoneFile)).zones, (await readTrack(trackFile)).points, { hysteresis })
function listVisits(): void {
  recording?.listVisits({ zones: zones.getShapes(), hysteresis: hysteresis.valueAsNumber });
}
zones.on('update', listVisits);
hysteresis.addEventListener('input', listVisits);
// #endregion

openFiles(map, {
  inputs: { zones: $('#zones-file'), track: $('#track-file') },
  async onZones(opened, opening) {
    const done = await loadZones(zones, opened, opening);
    showRecording(recording);
    return done;
  },
  async onTrack(points, opening) {
    const timed = points.filter(({ timeMs }) => timeMs !== undefined);

    if (timed.length < points.length)
      opening.note(`Left out ${plural(points.length - timed.length, 'point')} with no time.`);
    // Tracks that are picked together stay apart, under the names of their files.
    const all = opening.isFirst ? timed : recorded.concat(timed.map((point) => ({ id: opening.stem, ...point })));
    const next = new Recording($('#recorded-visits'));
    await next.load(map, all, opening).catch((error) => {
      next.remove();
      throw error;
    });
    recorded = all;
    showRecording(next);
    return `Opened ${plural(timed.length, 'point')}`;
  },
});

/** The visitor's files take the place of the vans, even before there is a track. */
function showRecording(next: Recording | undefined): void {
  if (next !== recording) recording?.remove();
  recording = next;
  showVans(false);
  $('#recorded-visits').replaceChildren();
  $('#recorded-visits').dataset.empty = 'Now open a track.';
  listVisits();
  code.show('Your files');
}

function showVans(areShown: boolean): void {
  $('#recorded').hidden = areShown;
  for (const part of document.querySelectorAll<HTMLElement>('.live')) part.hidden = !areShown;
}

$('#open-zones').onclick = () => $('#zones-file').click();
$('#open-track').onclick = () => $('#track-file').click();
$('#back').onclick = () => {
  recording?.remove();
  [recording, recorded] = [undefined, []];
  zones.setShapes(firstZones, { undoable: true });
  showVans(true);
  showTown();
  advise();
};

function showFraction(fraction: number): void {
  along.valueAsNumber = Math.round(100 * fraction);
  showValues();
}

function showValues(): void {
  for (const input of [jitter, hysteresis, along]) {
    document.getElementById(`${input.id}-value`)!.textContent = input.value + (input === along ? '%' : ' m');
  }
}

function show(event: FenceEvent<string>): void {
  table.note(event, () => nameOf(zones.getShapes().features.find(({ id }) => id === event.fence)!));
  const isInside = tracker.fencesOf(event.id).length > 0;
  vans.get(event.id)!.getElement()!.classList.toggle('inside', isInside);
}

function tick(): void {
  if (isPaused || !$('#recorded').hidden) return;
  clockMs += REPORT_MS;
  for (const [id, van] of vans) {
    const position = report(id, clockMs, jitter.valueAsNumber);
    van.animateTo(position, { durationMs: REPORT_MS, easing: (t) => t });
    onPosition(id, position);
  }
  table.showTime(clockMs);
}

function advise(): void {
  if (!$('#recorded').hidden) say(`A visit ends once the track is ${hysteresis.value} m outside its zone.`);
  else if (hysteresis.valueAsNumber >= jitter.valueAsNumber) {
    say('The hysteresis covers the jitter: van C enters once.', 'success');
  } else say('The jitter exceeds the hysteresis: van C seems to come and go.', 'error');
}

document.querySelector('.panel')!.addEventListener('input', ({ target }) => {
  showValues();
  advise();
  if (target === hysteresis) code.show('Restart');
});
pause.onclick = () => {
  isPaused = !isPaused;
  pause.textContent = isPaused ? 'Resume' : 'Pause';
};
zones.on('select', () => code.show('Edit zones'));
walker.on('dragstart', () => code.show('Keep inside'));
cyclist.on('dragstart', () => code.show('Slider'));

showValues();
advise();
tick();
setInterval(tick, REPORT_MS);
