import L from 'leaflet';
import { area } from 'ringfence';
import 'ringfence/leaflet';
import { repair } from 'ringfence/repair';
import source from './delivery.ts?raw';
import { terraDraw } from './delivery.terra';
import terraSource from './delivery.terra.ts?raw';
import { geoman, leafletDraw, type Corners, type Tool, type ToolContext, type ZoneRules } from './delivery.tools';
import { addTown, at, brokenStyle, importedCorners } from './delivery.town';
import { codePanel } from './shared/code-panel';
import { createMap, fenceStyle, polygonsIn } from './shared/map';
import { $, plural, row, say } from './shared/page';

const code = codePanel(source + terraSource);
export const map = createMap('map', { center: at(0, 0), zoom: 13, minZoom: 11, doubleClickZoom: false });
const { deliveryArea, neighbours } = addTown(map);
map.fitBounds(deliveryArea.getBounds(), { paddingTopLeft: [14, 56], paddingBottomRight: [14, 64], animate: false });
export const zones = L.featureGroup().addTo(map);

const names = new WeakMap<L.Polygon, string>();
const nameOf = (zone: L.Polygon): string => names.get(zone)!;
const isOn = (name: string): boolean => $<HTMLInputElement>(`#${name}`).checked;

// #region Rules
// Each switch turns one of these on.
const allRules = (): ZoneRules => ({
  within: deliveryArea,
  // A zone never collides with itself.
  avoid: [...neighbours, ...polygonsIn(zones)],
  minArea: 500_000, // square metres
  maxArea: 4_000_000,
  maxVertices: 8,
});
// #endregion
const currentRules = (): ZoneRules => Object.fromEntries(Object.entries(allRules()).filter(([name]) => isOn(name)));
const currentOptions: ToolContext['currentOptions'] = () => ({
  ...currentRules(),
  mode: isOn('warn') ? 'warn' : 'block',
});

// #region Guard
// One call guards leaflet-draw and Geoman alike. A later call replaces it.
function guardMap(): void {
  const guard = map.validateDrawing(currentOptions());
  guard.on('validate', ({ phase }) => phase === 'edit' && onEdited());
}

// A finished layer is checked by the same rules.
const problemsOf = (zone: L.Polygon) => zone.validateShape(currentRules()).problems;
// #endregion

// #region Repair
// import { repair } from 'ringfence/repair' gives a valid MultiPolygon over the same ground.
function mend(zone: L.Polygon): number {
  const { coordinates } = repair(zone.toGeoJSON(false), { edges: 'mercator' });
  const name = nameOf(zone);
  zones.removeLayer(zone);
  for (const [index, part] of coordinates.entries()) {
    addZone(L.GeoJSON.coordsToLatLngs(part, 1), coordinates.length > 1 ? `${name}, part ${index + 1}` : name);
  }
  return coordinates.length;
}
// #endregion

const shared: ToolContext = { map, zones, onDrawn, onEdited, currentOptions };
const tools: Record<string, Tool> = {
  'leaflet-draw': leafletDraw(shared),
  Geoman: geoman(shared),
  'Terra Draw': terraDraw(shared),
};
const HINTS = {
  draw: 'Add corners. Pick the first one again to finish.',
  edit: 'Drag a corner, then press Done.',
};

/** Set while a tool is drawing or editing. */
let task: { stop(): void } | undefined;
let drawn = 0;

function addZone(corners: Corners, name: string): L.Polygon {
  const zone = L.polygon(corners, fenceStyle).addTo(zones);
  names.set(zone, name);
  return zone;
}

const needsRepair = (zone: L.Polygon) => !zone.validateShape().valid;

/** Waits until a refused edit has gone back. */
function onEdited(): void {
  setTimeout(listZones);
}

function onDrawn(corners: Corners): void {
  const zone = addZone(corners, `Zone ${++drawn}`);
  rest();
  const [problem] = problemsOf(zone);
  if (problem) say(`${nameOf(zone)} was kept. ${problem.message}`, 'error');
  else say(`${nameOf(zone)} keeps every rule.`, 'success');
}

function begin(name: 'draw' | 'edit'): void {
  const tool = $<HTMLInputElement>('#tool :checked').value;
  task = { stop: tools[tool][name]() };
  $('#stop').textContent = name === 'draw' ? 'Cancel' : 'Done';
  // Nobody should take Cancel for the way to finish.
  $('#stop').classList.toggle('primary', name === 'edit');
  showToolbar();
  $('#map').focus({ preventScroll: true });
  say(tools[tool].hints?.[name] ?? HINTS[name]);
  code.show(tool === 'Terra Draw' ? tool : 'Guard');
}

/** Stops the tool, and brings the guard and the list up to date. */
function rest(): void {
  const ended = task;
  task = undefined;
  ended?.stop();
  guardMap();
  showToolbar();
  listZones();
  const broken = polygonsIn(zones).find(needsRepair);
  $<HTMLButtonElement>('#repair').disabled = !broken;
  say(broken ? `${nameOf(broken)} is broken. Press Repair, or edit it.` : 'Draw a zone, or edit one.');
}

function showToolbar(): void {
  $('#tools').hidden = !!task;
  $('#busy-tools').hidden = !task;
}

function listZones(): void {
  $('#zones').replaceChildren(...polygonsIn(zones).map(describeZone));
}

function describeZone(zone: L.Polygon): HTMLElement {
  const messages = [...new Set(problemsOf(zone).map(({ message }) => message))];
  zone.setStyle(messages.length ? brokenStyle : fenceStyle);
  // Only a valid shape has a true area.
  const detail = needsRepair(zone) ? '' : `${(area(zone.toFence()) / 1e6).toFixed(2)} km²`;
  const item = row({ title: nameOf(zone), tags: messages, detail });
  item.classList.toggle('broken', messages.length > 0);
  return item;
}

function reset(): void {
  if (task) rest();
  drawn = 0;
  zones.clearLayers();
  addZone(importedCorners, 'Imported zone');
  rest();
}

$('#draw').onclick = () => begin('draw');
$('#edit').onclick = () => begin('edit');
$('#stop').onclick = $('#tool').onchange = rest;
$('#reset').onclick = reset;
$('#rules').onchange = () => {
  rest();
  code.show('Rules');
};
$('#repair').onclick = () => {
  const parts = polygonsIn(zones).filter(needsRepair).map(mend);
  rest();
  const count = parts.reduce((sum, count) => sum + count);
  say(`Repaired: the same ground is now ${plural(count, 'valid shape')}.`, 'success');
  code.show('Repair');
};
addEventListener('keyup', ({ key }) => key === 'Escape' && task && rest());

reset();
