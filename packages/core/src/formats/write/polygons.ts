import { inHalfTurn, RADIANS } from '../../base/longitude';
import type { Edges, Position } from '../../base/types';
import { circlePolygon } from '../../edges/circle-polygon';
import { FlatFence } from '../../fence/fence';
import { portableGeometry } from '../../geojson/portable';
import type { FlatShape } from '../../input/flat-shape';
import { cornersOfBox, partsOfGeometry } from '../../input/polygons';
import { readShape } from '../../input/shape';
import { piecesOf } from '../../reshape/operands';
import { isCovered, Overlay } from '../../reshape/overlay/overlay';
import { flatOf, type Result } from '../../reshape/overlay/results';
import { geometryProblems } from '../../validity/geometry';
import { isError } from '../../validity/problems';

/** Closed rings, the shell first. */
export type PolygonRings = Position[][];

/** All that the members cover, as valid polygons with these edges. */
function united(members: FlatShape[], edges: Edges, tolerance: number): Result {
  // A circle may stray twice: as a polygon, and when that is redrawn.
  const half = tolerance / 2;
  const polygons = members.map((flat) =>
    flat.circle && edges !== 'planar' ? circlePolygon(flat.circle, flat.settings, tolerance, edges) : flat,
  );
  const cuts = edges === 'lnglat' ? ({ keepsCuts: true, gluing: 'none' } as const) : {};
  return new Overlay([{ members: polygons }], { edges }, { tolerance: half, ...cuts }).where(isCovered);
}

const isValid = (flat: FlatShape): boolean =>
  !!flat.circle || (!flat.memberStarts && !geometryProblems(flat, 1).some(isError));

/** Valid polygons for a reader that draws straight lines on a map from -180° to 180°, or on the plane. */
export function straightPolygons(members: FlatShape[], tolerance: number): PolygonRings[] {
  const [first] = members;
  const edges = first.settings.edges === 'planar' ? 'planar' : 'lnglat';
  // Each reader has its own idea of what crossing rings and overlapping parts hold.
  const flat = members.length === 1 && isValid(first) ? first : flatOf(united(members, edges, tolerance));
  return partsOfGeometry(portableGeometry(flat, tolerance));
}

/** The middles of the six faces of a cube round the globe. */
// prettier-ignore
const AXES: Position[] = [[0, 0], [90, 0], [180, 0], [-90, 0], [0, 90], [0, -90]];
const CORNER_LATITUDE = Math.atan(Math.SQRT1_2) / RADIANS;
/** The cosine of 89°, which keeps a polygon clear of its hemisphere's rim. */
const LEAST_COSINE = 0.0175;

function faceAround([lng, lat]: Position): FlatShape {
  const corners = lat
    ? [-135, -45, 45, 135].map((x) => [x, Math.sign(lat) * CORNER_LATITUDE])
    : cornersOfBox([lng - 45, -CORNER_LATITUDE, inHalfTurn(lng + 45), CORNER_LATITUDE]);
  return readShape(corners, { edges: 'geodesic' });
}

function cosineBetween([ax, ay]: Position, [bx, by]: Position): number {
  const [a, b] = [ay * RADIANS, by * RADIANS];
  return Math.sin(a) * Math.sin(b) + Math.cos(a) * Math.cos(b) * Math.cos((bx - ax) * RADIANS);
}

/**
 * PostGIS ignores winding, and takes a point beyond a polygon's box in space to be outside it. That is sure to be right
 * only for a polygon within the hemisphere round one of the axes.
 */
function fitsHemisphere(polygon: Result): boolean {
  const vertices = polygon.parts[0].flat();
  const axis = AXES.find((middle) => vertices.every((vertex) => cosineBetween(middle, vertex) > LEAST_COSINE));
  return !!axis && !new FlatFence(flatOf(polygon)).containsXY(axis[0] - 180, -axis[1]);
}

function cutByFaces(polygon: Result): PolygonRings[] {
  const members = [flatOf(polygon)];
  return AXES.flatMap((axis) => {
    const overlay = new Overlay([{ members }, { members: [faceAround(axis)] }], { edges: 'geodesic' });
    return overlay.where(({ operands }) => operands.length === 2).parts;
  });
}

/** Polygons for a reader that joins vertices by great circles. They are not cut at 180° or at a pole. */
export function geodesicPolygons(members: FlatShape[], tolerance: number): PolygonRings[] {
  return piecesOf(united(members, 'geodesic', tolerance))
    .flatMap((polygon) => (fitsHemisphere(polygon) ? polygon.parts : cutByFaces(polygon)))
    .map((rings) => rings.map((ring) => ring.map(([x, y]): Position => [inHalfTurn(x), y])));
}
