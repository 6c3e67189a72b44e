import type { FeatureCollection } from 'geojson';
import { circle, covers, fence, toGeoJSON, type Shape } from 'ringfence';
import { editor, type EditorState, type EditorTool, type ReshapeTool } from 'ringfence/leaflet';
import { reshapeTools } from 'ringfence/reshape';
import { addTown, at } from './delivery.town';
import { withOwnNames, zoneList } from './editor.list';
import source from './editor.ts?raw';
import { codePanel } from './shared/code-panel';
import { leafletBounds, openFiles } from './shared/files';
import { loadZones } from './shared/files.editor';
import { createMap } from './shared/map';
import { $, element, plural, say } from './shared/page';

const STORAGE_KEY = 'ringfence-editor-zones';
const FRAMING = { paddingTopLeft: [14, 96], paddingBottomRight: [14, 64], animate: false } satisfies L.FitBoundsOptions;

const [inTown, readOnly] = document.querySelectorAll<HTMLInputElement>('#in-town, #read-only');
codePanel(source);
export const map = createMap('map', { center: at(0, 0), zoom: 13 });
const { deliveryArea, neighbours } = addTown(map);
const town = toGeoJSON(deliveryArea.toGeoJSON(false), { edges: 'mercator' });

const place = (x: number, y: number) => at(x, y).reverse() as [number, number];
const zone = (id: string, label: string, color: string, shape: Shape) => ({
  ...toGeoJSON(shape, { edges: 'mercator' }),
  id,
  properties: { label, name: label, color },
});
const oldTown = [place(-1.2, -1), place(0.3, -1.4), place(0.9, 0), place(0, 0.9), place(-1.1, 0.5)];
const shapes = [
  zone('old-town', 'Old town', '#0b7a6b', oldTown),
  zone('depot', 'Depot', '#b45309', circle(place(2.5, -1.2), 700)),
];

// #region Editor
// import { editor } from 'ringfence/leaflet', or from 'ringfence/gmaps'.
export const zones = editor(map, {
  shapes, // GeoJSON features, with a label and a color among their properties
  within: deliveryArea,
  avoid: neighbours,
  allowOverlap: false, // the zones keep out of each other too
  minArea: 50_000, // square metres
  sharedBorders: true, // a border moves for the zones on both sides
  reshape: reshapeTools, // from 'ringfence/reshape'
  measure: true,
});
// #endregion

const showList = zoneList(zones, $('#zones'));

// #region Events
zones.on('update', ({ shapes, created }) => {
  // With keepHistory, naming a new zone is no step of its own.
  if (created.length) zones.setShapes(withOwnNames(shapes, created), { keepHistory: true });
  showList();
  keep(zones.getShapes());
});
zones.on('state', showHint);

readOnly.onchange = () => zones.setReadOnly(readOnly.checked);
$('#reset').onclick = () => {
  zones.setShapes(shapes, { undoable: true });
  frameZones();
  say('Started again. Undo brings your zones back.', 'success');
};
// #endregion

// #region Save and open
async function write(all: FeatureCollection, format: string): Promise<string> {
  // A server that reads this file with Ringfence gives the same answers as the map.
  if (format === 'geojson') return JSON.stringify(all);
  const { toKML, toWKT } = await import('ringfence/formats');
  if (format === 'kml') return toKML(all);
  return all.features.map((zone) => `${toWKT(zone, { as: 'geometry' })}\n`).join('');
}

// A worker reads each file: const { zones, notes } = await readZones(file).
openFiles(map, {
  inputs: { zones: $('#file') },
  async onZones(opened, opening) {
    const done = await loadZones(zones, opened, opening); // zones.setShapes(opened, { undoable: true })
    holdToTown(isInTown());
    return done;
  },
});
// #endregion

const SAVED: Record<string, string> = {
  geojson: 'Saved zones.geojson.',
  kml: 'Saved zones.kml. KML has no circles, so any circle is a polygon there.',
  wkt: 'Saved zones.wkt, one zone a line. WKT has no names, colours or circles.',
};

async function save(format: string): Promise<void> {
  const all = zones.getShapes();
  if (!all.features.length) return say('There are no zones to save.', 'error');
  try {
    const href = URL.createObjectURL(new Blob([await write(all, format)]));
    Object.assign(element('a'), { href, download: `zones.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    say(SAVED[format], 'success');
  } catch (error) {
    say(`Nothing was saved. ${(error as Error).message}`, 'error');
    $('.stage').scrollIntoView({ block: 'nearest' });
  }
}

for (const button of document.querySelectorAll<HTMLElement>('[data-format]')) {
  button.onclick = () => save(button.dataset.format!);
}
$('#open').onclick = () => $('#file').click();

function keep(all: FeatureCollection): void {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(all));
    $('#kept').textContent = `${plural(all.features.length, 'zone')} kept in this browser.`;
  } catch {
    $('#kept').textContent = 'This browser cannot keep these zones. Save them as a file.';
  }
}

function holdToTown(isHeld: boolean): void {
  inTown.checked = isHeld;
  zones.setOptions(isHeld ? { within: deliveryArea, avoid: neighbours } : { within: undefined, avoid: undefined });
}

/** Zones from elsewhere are not held to the made-up town. */
function isInTown(): boolean {
  const all = zones.getShapes() as Shape;
  return !fence(all).bounds || covers(town, all, { tolerance: 1 });
}

function frameZones(): void {
  holdToTown(isInTown());
  const box = inTown.checked ? deliveryArea.getBounds() : leafletBounds(fence(zones.getShapes() as Shape).bounds!);
  map.fitBounds(box, FRAMING);
}

const HINTS: Record<EditorTool | ReshapeTool, string> = {
  polygon: 'Add corners, roughly if you like. Pick the first one again to finish.',
  hole: 'Add corners inside the zone. Pick the first one again to finish.',
  rectangle: 'Drag from one corner to the opposite one.',
  circle: 'Drag from the centre to the rim.',
  freehand: 'Draw round the zone in one stroke.',
  split: 'Drag right across a zone, or add points and pick the last one again.',
  merge: 'Pick the zones to merge, then press ✓.',
  cut: 'Add corners round what is to go. Pick the first one again to finish.',
  fill: 'Pick a yellow gap to make it a zone.',
  repair: 'Pick a zone that is tangled, or lies where it must not.',
};

function showHint({ tool, selected, readOnly }: EditorState<ReshapeTool>): void {
  if (readOnly) say('Zones can be selected, but not changed.');
  else if (tool) say(HINTS[tool]);
  else say(selected === null ? 'Pick a tool, or select a zone.' : 'Drag a corner or an edge. Neighbours follow.');
}

inTown.onchange = () => holdToTown(inTown.checked);
// The editor hears keys only on its map.
$('.panel').addEventListener('keydown', (event: KeyboardEvent) => {
  const isUndo = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'z';
  if (isUndo && !(event.target as Element).matches('[type=text]')) zones[event.shiftKey ? 'redo' : 'undo']();
});

showHint(zones.getState());
try {
  const kept = localStorage.getItem(STORAGE_KEY);
  if (kept) zones.setShapes(JSON.parse(kept));
} catch {
  say('The zones of your last visit could not be read.', 'error');
}
frameZones();
showList();
