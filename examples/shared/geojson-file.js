import { fence } from 'ringfence';
import { unwrap } from './unwrap.js';

/** Calls `listener(files)` when files are picked with `input` or dropped anywhere on the page. */
export function onFiles(input, listener) {
  input.addEventListener('change', () => {
    if (input.files.length > 0) listener([...input.files]);
    input.value = ''; // so that picking the same file again counts as a change
  });

  const showTarget = (on) => document.body.classList.toggle('dropping', on);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    showTarget(true);
  });
  addEventListener('dragleave', () => showTarget(false));
  addEventListener('drop', (event) => {
    showTarget(false);
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    listener([...event.dataTransfer.files]);
  });
}

/**
 * The polygons of a GeoJSON file as named features that Leaflet can paint, and how many features had none.
 * Throws an error whose message gives the reason.
 */
export async function readPolygons(file) {
  const json = parse(decode(new Uint8Array(await file.arrayBuffer())));
  if (json?.type === 'Topology') throw new Error('It is TopoJSON. Convert it to GeoJSON first.');
  if (typeof json?.type !== 'string') throw new Error('It is JSON, but not GeoJSON: it has no "type".');
  if (json.type === 'FeatureCollection' && !Array.isArray(json.features)) {
    throw new Error('Its FeatureCollection has no list of "features".');
  }

  const items = json.type === 'FeatureCollection' ? json.features : [json];
  const stem = file.name.replace(/\.\w+$/, '');
  const features = items.flatMap((item, index) => {
    const coordinates = polygonsOf(item);
    if (coordinates.length === 0) return [];
    const name = nameIn(item.properties) ?? (items.length > 1 ? `${stem} ${index + 1}` : stem);
    try {
      // Ringfence names the place and the likely cure: swapped axes, projected metres, a decimal comma.
      if (fence(item).bounds === null) return [];
    } catch (cause) {
      throw new Error(`In “${name}”: ${cause.message}`, { cause });
    }
    const feature = { type: 'Feature', properties: { name }, geometry: { type: 'MultiPolygon', coordinates } };
    return item.ringfence?.antimeridian === 'literal' ? feature : unwrap(feature);
  });

  if (features.length === 0) throw new Error('It holds no polygons. A fence needs a Polygon or a MultiPolygon.');
  return { features, skipped: items.length - features.length };
}

function decode(bytes) {
  const [first, second] = bytes;
  if (first === 0x50 && second === 0x4b) throw new Error('It is a ZIP archive. Unpack it, or export it as GeoJSON.');

  // JSON starts with an ASCII character, so UTF-16 without a byte-order mark shows as a zero byte.
  let encoding = 'utf-8';
  if ((first === 0xff && second === 0xfe) || second === 0) encoding = 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) encoding = 'utf-16be';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes); // drops the mark
  } catch (cause) {
    throw new Error('It is not UTF-8 or UTF-16 text. If it is GeoJSON, save it again as UTF-8.', { cause });
  }
}

function parse(text) {
  if (text.trim() === '') throw new Error('It is empty.');
  if (text.trimStart().startsWith('<')) throw new Error('It is XML, such as KML or GPX. Convert it to GeoJSON first.');
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`It is not valid JSON: ${cause.message}`, { cause });
  }
}

function polygonsOf(item) {
  if (item?.type === 'Feature') return polygonsOf(item.geometry);
  if (item?.type === 'GeometryCollection') return [item.geometries].flat().flatMap(polygonsOf);
  if (item?.type === 'MultiPolygon') return item.coordinates ?? [];
  return item?.type === 'Polygon' ? [item.coordinates] : [];
}

function nameIn(properties) {
  const isName = ([key, value]) => /^(name|title|label)$/i.test(key) && value !== null && value !== '';
  return Object.entries(properties ?? {})
    .find(isName)?.[1]
    .toString();
}
