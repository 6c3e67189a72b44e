import type L from 'leaflet';
import { recordStroke } from 'ringfence/leaflet';
import {
  cutAlong,
  cutOut,
  grow,
  isBroken,
  isEmpty,
  keepShared,
  mend,
  merge,
  sizeOf,
  thin,
  verticesOf,
} from './reshape.operations';
import source from './reshape.operations.ts?raw';
import { zoneView } from './reshape.view';
import { loadZones, zoneOfRing, type Zone } from './reshape.zones';
import { codePanel } from './shared/code-panel';
import { createMap } from './shared/map';
import { $, plural, say } from './shared/page';
import { US_BOUNDS } from './shared/us-counties';

const code = codePanel(source);
const map = createMap('map', { minZoom: 4, maxBounds: US_BOUNDS, maxBoundsViscosity: 1 }).setView([38.9, -80.2], 7);
map.attributionControl.addAttribution('US Census Bureau');
say('Loading the counties…');

const { state, firstZones } = await loadZones();
const view = zoneView(map, state);
const undoSteps: { zones: Zone[]; picked: Zone[] }[] = [];
/** The slider that made the last step, and that redoes it while it moves on. */
let adjusting: HTMLInputElement | undefined;
let stopStroke: (() => void) | undefined;
let sketches = 1;

function show(zones: Zone[], picked: Zone[]): void {
  stopStroke?.();
  adjusting = undefined;
  view.show({ zones, picked });
  $<HTMLButtonElement>('#undo').disabled = !undoSteps.length;
  $<HTMLButtonElement>('#reset').disabled = zones === firstZones;
}

const now = () => ({ zones: view.zones(), picked: view.picked() });

/** One step of undo: `made` takes the place of `old`, on top of the other zones. */
function replace(old: Zone[], made: Zone[], picked = made): void {
  undoSteps.push(now());
  show([...view.zones().filter((zone) => !old.includes(zone)), ...made], picked);
}

/** Makes a button run an operation, if at least so many zones are picked. */
function offer(id: string, tab: string, least: number, run: (picked: Zone[]) => void): void {
  $(`#${id}`).onclick = () => {
    code.show(tab);
    if (view.picked().length >= least) return run(view.picked());
    say(`Pick ${least > 1 ? 'two or more zones' : 'a zone'} on the map first.`, 'error');
  };
}

function combine(old: Zone[], made: Zone[], done: string, ifEmpty: string): void {
  if (made.every(isEmpty)) return say(ifEmpty, 'error');
  replace(old, made);
  say(`${done}: ${sizeOf(made)}.`, 'success');
}

/** Takes one stroke in place of picking and panning. Pressing the button again gives up. */
function takeStroke(button: HTMLElement, prompt: string, use: (path: L.LatLng[]) => void): void {
  const wasOn = button.ariaPressed === 'true';
  stopStroke?.();
  if (wasOn) return say('Nothing was changed.');
  const recorder = recordStroke(map, { spacing: 12, color: '#4353c4' });
  view.picker.pause();
  button.ariaPressed = 'true';
  stopStroke = () => {
    recorder.remove();
    view.picker.resume();
    button.ariaPressed = 'false';
    stopStroke = undefined;
  };
  recorder.on('finish', ({ path }) => {
    stopStroke?.();
    use(path);
  });
  map.getContainer().scrollIntoView({ block: 'nearest' });
  say(prompt);
}

/** Joins a button and a slider to an operation that takes a distance. With nothing picked, it takes every zone. */
function offerByDistance(
  id: string,
  tab: string,
  slider: HTMLInputElement,
  operate: (zones: Zone[], metres: number) => Zone[],
  measure: (zones: Zone[]) => string,
): void {
  const showValue = () => ($(`output[for=${slider.id}]`).textContent = `${slider.value} km`);
  function run(): void {
    if (adjusting !== slider) undoSteps.push(now());
    const { zones, picked } = undoSteps.at(-1)!;
    const old = picked.length ? picked : zones;
    const results = operate(old, slider.valueAsNumber * 1000);
    const successors = (list: Zone[]) =>
      list.map((zone) => results[old.indexOf(zone)] ?? zone).filter((zone) => !isEmpty(zone));
    show(successors(zones), successors(picked));
    adjusting = slider;
    say(`${plural(old.length, 'zone')}: from ${measure(mend(old))} to ${measure(results)}.`, 'success');
  }
  offer(id, tab, 0, () => {
    adjusting = undefined;
    run();
  });
  slider.oninput = () => {
    code.show(tab);
    showValue();
    run();
  };
  showValue();
}

offer('union', 'Combine', 2, (picked) => combine(picked, merge(picked), 'Merged', 'These zones have no area.'));
offer('intersection', 'Combine', 2, (picked) =>
  combine(picked, keepShared(picked), 'Kept what they share', 'These zones share no ground. Pick some that overlap.'),
);
offer('difference', 'Combine', 2, (picked) =>
  combine([picked[0]], cutOut(picked), 'Cut the others out of the first', 'Nothing would be left of the first zone.'),
);
offerByDistance('buffer', 'Buffer', $('#distance'), grow, sizeOf);
offerByDistance('simplify', 'Simplify', $('#stray'), thin, verticesOf);

offer('split', 'Split', 1, (picked) =>
  takeStroke($('#split'), 'Drag a line right across the picked zones.', (line) => {
    const pieces = cutAlong(picked, line);
    if (pieces.length === picked.length) return say('The line must start and end outside a zone to cut it.', 'error');
    replace(picked, pieces);
    say(`Split into ${plural(pieces.length, 'piece')}.`, 'success');
  }),
);

offer('repair', 'Repair', 0, (picked) => {
  const broken = (picked.length ? picked : view.zones()).filter(isBroken);
  if (!broken.length) return say(`No ${picked.length ? 'picked ' : ''}zone is broken. Draw one that crosses itself.`);
  const mended = mend(broken).filter((zone) => !isEmpty(zone));
  replace(broken, mended);
  say(`Repaired ${plural(broken.length, 'zone')}: ${sizeOf(mended)}.`, 'success');
});

$('#draw').onclick = () =>
  takeStroke($('#draw'), 'Drag round the new zone. The line may cross itself.', (path) => {
    if (path.length < 3) return say('That line is too short for a zone.', 'error');
    const ring = [...path, path[0]].map(({ lng, lat }) => [lng, lat]);
    const zone = zoneOfRing(`Sketch ${++sketches}`, ring);
    replace([], [zone], [...view.picked(), zone]);
    say(isBroken(zone) ? 'This zone is broken. Repair it, or use it as it is.' : 'Added a zone.');
  });

$('#undo').onclick = () => {
  const { zones, picked } = undoSteps.pop()!;
  show(zones, picked);
  say('Undone.');
};
$('#reset').onclick = () => {
  undoSteps.push(now());
  show(firstZones, []);
  say('Back at the start.');
};
$('#coverage').addEventListener('change', () => code.show('Coverage'));
addEventListener('keydown', ({ key }) => {
  if (key !== 'Escape' || !stopStroke) return;
  stopStroke();
  say('Nothing was changed.');
});
view.picker.on('select', ({ selected }) => {
  adjusting = undefined;
  say(selected.length ? `${plural(selected.length, 'zone')} picked.` : 'Pick zones on the map.');
});

show(firstZones, []);
map.fitMarkers(state, { padding: { top: 56, right: 16, bottom: 88, left: 16 }, durationMs: 0 });
say('Pick zones on the map.');
