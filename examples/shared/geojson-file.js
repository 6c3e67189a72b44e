import { fence, toGeoJSON } from 'ringfence';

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
    const name = nameIn(item?.properties) ?? (items.length > 1 ? `${stem} ${index + 1}` : stem);
    try {
      const geometry = paintableGeometry(item);
      return geometry ? { type: 'Feature', properties: { name }, geometry } : [];
    } catch (cause) {
      throw new Error(`In “${name}”: ${cause.message}`, { cause });
    }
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

/** A feature's or geometry's polygons as one MultiPolygon, or undefined if it has none. */
function paintableGeometry(item) {
  const coordinates = polygonsOf(item);
  if (coordinates.length === 0) return undefined;
  if (item.ringfence?.edges === 'planar') throw new Error('It was drawn on an image or a plan, not on the earth.');

  // Ringfence names the place and the likely cure: swapped axes, projected metres, a decimal comma.
  const { bounds } = fence(item);
  if (bounds === null || (bounds[0] === bounds[2] && bounds[1] === bounds[3])) return undefined;
  // Ringfence takes { lat, lng } too, but Leaflet's GeoJSON layer does not.
  if (!coordinates.flat(2).every(Array.isArray)) throw new Error('GeoJSON positions must be [longitude, latitude].');

  // Whatever edges the file was stored with, portable GeoJSON follows them in degrees, and is cut at 180°.
  const polygons = polygonsOf(toGeoJSON(item, { portable: true }));
  if (polygons.length === 0) return undefined;
  const [west, , east] = bounds;
  const place = (polygon) => {
    // The piece beyond the cut goes on the next copy of the world, beside the rest.
    const shift = west > east && polygon[0].every(([lng]) => lng < (west + east) / 2) ? 360 : 0;
    return polygon.map((ring) => withShortEdges(ring).map(([lng, lat]) => [lng + shift, lat]));
  };
  return { type: 'MultiPolygon', coordinates: polygons.map(place) };
}

/** Leaflet's edges are straight in Mercator, not in degrees. On a short edge, the two are a few metres apart. */
function withShortEdges(ring) {
  return ring.flatMap(([lng, lat], i) => {
    const [nextLng, nextLat] = ring[i + 1] ?? [lng, lat];
    const [across, up] = [nextLng - lng, nextLat - lat];
    const steps = Math.ceil(Math.sqrt(Math.abs(across * up)) / 0.1) || 1;
    return Array.from({ length: steps }, (_, step) => [lng + (across * step) / steps, lat + (up * step) / steps]);
  });
}

function polygonsOf(item) {
  if (item == null || /^(Multi)?(Point|LineString)$/.test(item.type)) return [];
  if (item.type === 'Feature') return polygonsOf(item.geometry);
  if (item.type === 'GeometryCollection') return [item.geometries].flat().flatMap(polygonsOf);
  if (item.type === 'MultiPolygon') return item.coordinates ?? [];
  if (item.type === 'Polygon') return [item.coordinates];
  throw new Error(`Its "type" is ${JSON.stringify(item.type)}, where GeoJSON has one such as "Feature" or "Polygon".`);
}

function nameIn(properties) {
  const isName = ([key, value]) => /^(name|title|label)$/i.test(key) && typeof value !== 'object' && value !== '';
  return Object.entries(properties ?? {})
    .find(isName)?.[1]
    .toString();
}
