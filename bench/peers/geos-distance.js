// GEOS's prepared distance to a shape's border, with the points made before the clock starts.
import { geos, load } from './geos.js';

const { Module: wasm, _ctx: context } = geos;

/** Gives unsigned distances from the points `xy`, so GEOS is spared the containment test that Ringfence makes. */
export function prepareDistance(shape, xy) {
  const area = load(shape);
  const border = geos.GEOSBoundary(area);
  const prepared = geos.GEOSPrepare(border);
  const points = Array.from({ length: xy.length / 2 }, (_, i) =>
    geos.GEOSGeom_createPointFromXY(xy[2 * i], xy[2 * i + 1]),
  );
  const result = wasm._malloc(8);
  return {
    distanceEach(out) {
      const distance = wasm._GEOSPreparedDistance_r;
      for (let i = 0; i < out.length; i++) {
        distance(context, prepared, points[i], result);
        out[i] = wasm.HEAPF64[result / 8];
      }
    },
    free() {
      wasm._free(result);
      geos.GEOSPreparedGeom_destroy(prepared);
      for (const geometry of [...points, border, area]) geos.GEOSGeom_destroy(geometry);
    },
  };
}
