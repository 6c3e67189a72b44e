// GEOS at its fastest: geos-wasm's GeoJSON helper and its wrapper of each query are slower than this.
import initGeos from 'geos-wasm';

export const geos = await initGeos();
const { Module: wasm, _ctx: context } = geos;

const POLYGON = 3;
const MULTIPOLYGON = 6;
const COLLECTION = 7;
const LARGER_THAN_ANY_GAP = 32 << 20;

function withPointers(pointers, use) {
  const list = wasm._malloc(4 * pointers.length);
  wasm.HEAPU32.set(pointers, list / 4);
  const result = use(list, pointers.length);
  wasm._free(list);
  return result;
}

// Apart from its caller, as V8 keeps deoptimising a function that has more to do after a long first loop.
function copyRing(ring, heap, at) {
  for (let i = 0; i < ring.length; i++) {
    heap[at++] = ring[i][0];
    heap[at++] = ring[i][1];
  }
}

function loadSequence(ring) {
  const buffer = wasm._malloc(16 * ring.length);
  copyRing(ring, wasm.HEAPF64, buffer / 8);
  const sequence = geos.GEOSCoordSeq_copyFromBuffer(buffer, ring.length, 0, 0);
  wasm._free(buffer);
  return sequence;
}

const loadRing = (ring) => geos.GEOSGeom_createLinearRing(loadSequence(ring));

function loadPolygon(rings) {
  const [shell, ...holes] = rings.map(loadRing);
  return withPointers(holes, (list, count) => geos.GEOSGeom_createPolygon(shell, list, count));
}

/** Copies a GeoJSON MultiPolygon into GEOS. */
export const load = ({ coordinates }) =>
  withPointers(coordinates.map(loadPolygon), (list, count) =>
    geos.GEOSGeom_createCollection(MULTIPOLYGON, list, count),
  );

/** Copies a Feature or geometry with areas or a line, or a list of them, into GEOS. */
function loadAny(input) {
  if (Array.isArray(input)) {
    return withPointers(input.map(loadAny), (list, count) => geos.GEOSGeom_createCollection(COLLECTION, list, count));
  }
  const geometry = input.geometry ?? input;
  if (geometry.type === 'LineString') return geos.GEOSGeom_createLineString(loadSequence(geometry.coordinates));
  return geometry.type === 'Polygon' ? loadPolygon(geometry.coordinates) : load(geometry);
}

function unloadRing(ring) {
  const count = geos.GEOSGeomGetNumPoints(ring);
  const buffer = wasm._malloc(16 * count);
  geos.GEOSCoordSeq_copyToBuffer(geos.GEOSGeom_getCoordSeq(ring), buffer, 0, 0);
  const [heap, points] = [wasm.HEAPF64, []];
  for (let at = buffer / 8; points.length < count; at += 2) points.push([heap[at], heap[at + 1]]);
  wasm._free(buffer);
  return points;
}

function unloadPolygons(geometry) {
  const type = geos.GEOSGeomTypeId(geometry);
  if (type < POLYGON || geos.GEOSisEmpty(geometry)) return [];
  if (type > POLYGON) {
    const length = geos.GEOSGetNumGeometries(geometry);
    return Array.from({ length }, (_, i) => unloadPolygons(geos.GEOSGetGeometryN(geometry, i))).flat();
  }
  const length = geos.GEOSGetNumInteriorRings(geometry);
  const holes = Array.from({ length }, (_, i) => geos.GEOSGetInteriorRingN(geometry, i));
  return [[geos.GEOSGetExteriorRing(geometry), ...holes].map(unloadRing)];
}

/** Runs an operation of GEOS from GeoJSON to a GeoJSON MultiPolygon. */
export function reshaped(operation, ...inputs) {
  const loaded = inputs.map(loadAny);
  const result = operation(...loaded);
  if (!result) throw new Error('GEOS gave no result.');
  const coordinates = unloadPolygons(result);
  for (const geometry of [result, ...loaded]) geos.GEOSGeom_destroy(geometry);
  return { type: 'MultiPolygon', coordinates };
}

/** GEOS overlays only valid shapes. */
export const madeValid = (shape) => reshaped(geos.GEOSMakeValid, shape);

/** Sides to a quarter circle with which GEOS keeps within a thousandth of the distance, as `buffer` does. */
export const QUARTER_SIDES = 18;

/** A loaded, prepared and indexed MultiPolygon. */
export function prepare(shape) {
  const geometry = load(shape);
  const prepared = geos.GEOSPrepare(geometry);
  // GEOS builds its index at the second query.
  const [x, y] = shape.coordinates[0][0][0];
  for (let i = 0; i < 2; i++) geos.GEOSPreparedIntersectsXY(prepared, x, y);
  return {
    containsEach(xy, out) {
      const intersects = wasm._GEOSPreparedIntersectsXY_r;
      for (let i = 0; i < out.length; i++) out[i] = intersects(context, prepared, xy[2 * i], xy[2 * i + 1]);
    },
    free() {
      geos.GEOSPreparedGeom_destroy(prepared);
      geos.GEOSGeom_destroy(geometry);
    },
  };
}

function heapTop() {
  const top = wasm._malloc(LARGER_THAN_ANY_GAP);
  wasm._free(top);
  return top;
}

/** How far one prepared shape raises the top of the WebAssembly heap, as the mean of many copies. */
export function preparedBytes(shape, copies) {
  const first = prepare(shape);
  const before = heapTop();
  const kept = Array.from({ length: copies }, () => prepare(shape));
  const bytes = (heapTop() - before) / copies;
  for (const each of [first, ...kept]) each.free();
  return bytes;
}
