import type { MultiPolygon } from 'geojson';
import { allowance, densifyEdge } from '../edges/densify';
import { geodesic } from '../edges/geodesic';
import { shortWay } from '../base/longitude';
import { RingfenceError } from '../base/errors';
import { readOptions } from '../input/options';
import { readMerged } from '../edges/merge';
import { readShape } from '../input/shape';
import type { FlatShape } from '../input/flat-shape';
import { portableGeometry } from '../geojson/portable';
import { partsOfGeometry } from '../input/polygons';
import { closed, type Ring } from '../geojson/ring';
import type { Edges, FenceOptions, Position, Shape } from '../base/types';
import { geometryProblems } from '../validity/geometry';
import { fill } from './fill';
import { GEODESIC_TOLERANCE, planeOf } from './planes';

/** A coarser lattice melts the slivers that a finer one could not settle. */
const COARSENESS = [1, 16, 256];
/** 11 cm from the pole. */
const OFF_POLE = 90 - 2 ** -20;
/** 26 µm from the antimeridian: less than the clearance that vertices have on a lattice as wide as the world. */
const OFF_SEAM = 180 - 2 ** -32;

/**
 * A valid MultiPolygon that covers what the shape covers, less its pieces without area. Read it with the same
 * options. Geodesic borders may move by up to a metre.
 */
export function repair(shape: Shape, options?: FenceOptions): MultiPolygon {
  let flat = readMerged(shape, options);
  if (flat.box || flat.circle) flat = asRings(flat, readOptions(options).edges ?? flat.settings.edges);
  const { edges } = flat.settings;

  // Curved edges make a pole one point, so a ring that comes to it twice touches itself there.
  const maxLatitudes = edges === 'geodesic' || edges === 'mercator' ? [90, OFF_POLE] : [90];
  for (const coarseness of COARSENESS) {
    for (const maxLatitude of maxLatitudes) {
      const plane = planeOf(flat, maxLatitude);
      const polygons = fill(plane, flat, coarseness);
      if (edges === 'geodesic' && plane.isMap && polygons.some(([shell]) => isReadInsideOut(shell))) continue;
      for (const finish of plane.isMap ? [closed, closedOffSeam] : [closed]) {
        const result: MultiPolygon = { type: 'MultiPolygon', coordinates: polygons.map((rings) => rings.map(finish)) };
        if (isValid(result, flat.given)) return result;
      }
    }
  }
  throw new RingfenceError(
    'unsupported-shape',
    'The shape has crossings too close together to be told apart. Round its coordinates and try again.',
  );
}

/** A ring that spans the map can touch itself round the back of the globe, unless it stops short on one side. */
const closedOffSeam = (ring: Ring): Position[] => closed(ring.map(([x, y]) => [x === 180 ? OFF_SEAM : x, y]));

function isValid(shape: MultiPolygon, options: FenceOptions): boolean {
  return geometryProblems(readShape(shape, options), 1).every(({ severity }) => severity !== 'error');
}

/** A geodesic ring through a pole encloses its smaller side, so it cannot be the shell of half the globe or more. */
function isReadInsideOut(shell: Ring): boolean {
  if (!shell.some(([, lat]) => Math.abs(lat) === 90)) return false;
  const swept = shell.reduce((sum, [x, y], i) => {
    const [fromX, fromY] = shell.at(i - 1)!;
    return sum + geodesic.sweptArea(0, fromY, shortWay(x - fromX), y);
  }, 0);
  return -swept > 2 * Math.PI - 1e-9;
}

/** A box or a circle as a polygon with the given kind of edges. */
function asRings(flat: FlatShape, edges: Edges): FlatShape {
  const polygons = partsOfGeometry(portableGeometry(flat, GEODESIC_TOLERANCE));
  const tolerance = GEODESIC_TOLERANCE / flat.settings.earthRadius;
  const spend = allowance();
  const restate = (ring: Ring): Ring =>
    ring.slice(1).flatMap((b, i) => [...densifyEdge('lnglat', ...ring[i], ...b, edges, tolerance, spend), b]);
  return readShape(
    polygons.map((rings) => rings.map(restate)),
    { ...flat.given, edges },
  );
}
