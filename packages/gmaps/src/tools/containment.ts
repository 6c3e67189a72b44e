import {
  areasAt,
  circle,
  groupError,
  isObject,
  markerList,
  nearestCopy,
  optionError,
  paintShape,
  pathFence,
  RADIANS,
  shapeContains,
  shapeFence,
  type ContainsOptions,
  type Fence,
  type FenceOptions,
} from '../../../core/src/adapter';
import { api, unproxied } from '../api';
import { isPlaceless, pointOf, readLatLng, type LatLngInput } from '../points';
import { shapePort } from '../ports/shape';
import { isArea, type Area, type GoogleShape, type ShapeGroup } from '../shapes/kinds';
import { PAINTING, paintingOf } from '../shapes/painting';
import { ringsOf } from '../shapes/snapshot';

/** Whether the shape, as its map paints it, contains the point. The boundary belongs to the shape. */
export function containsLatLng(
  shape: GoogleShape,
  point: LatLngInput,
  options?: FenceOptions & ContainsOptions,
): boolean {
  return shapeContains(shapePort, shape, pointOf(point), options);
}

/** The shape as it is now, as a `Fence`. */
export function toFence(shape: GoogleShape, options?: FenceOptions): Fence {
  return shapeFence(shapePort, shape, options);
}

/** The markers, or points, that the shape contains, in the order given. A marker without a position is in no shape. */
export function markersInside<T extends LatLngInput>(shape: GoogleShape, markers: Iterable<T>): T[] {
  const painted = paintShape(shapePort, shape);
  return markerList(markers).filter((marker) => !isPlaceless(marker) && painted.contains(pointOf(marker)));
}

function zIndexOf(area: Area, group: ShapeGroup): number {
  const { Data } = api();
  if (!(area instanceof Data.Feature)) return area.get('zIndex') ?? 0;
  const style = group instanceof Data ? group.getStyle() : undefined;
  return (typeof style === 'function' ? style(area) : style)?.zIndex ?? 0;
}

/**
 * The features of a Data layer, or the shapes of a list, that contain the point:
 * highest `zIndex` first, then the latest.
 */
export function shapesAt(group: google.maps.Data, point: LatLngInput): google.maps.Data.Feature[];
export function shapesAt<T extends Area>(group: Iterable<T>, point: LatLngInput): T[];
export function shapesAt(group: ShapeGroup, point: LatLngInput): Area[] {
  const areas = areasAt(shapePort, group, pointOf(point)) as Area[] | undefined;
  if (!areas) throw groupError(group, 'a Data layer or a list of shapes');
  return areas.reverse().sort((a, b) => zIndexOf(b, unproxied(group)) - zIndexOf(a, unproxied(group)));
}

const isCircleLiteral = (shape: unknown): shape is google.maps.CircleLiteral =>
  !isArea(shape) && isObject(shape) && 'center' in shape && 'radius' in shape;

/** Stands in for `google.maps.geometry.poly.containsLocation`, to which the south pole is outside every ring. */
export function containsLocation(
  point: google.maps.LatLng | google.maps.LatLngLiteral,
  shape: google.maps.Polygon | google.maps.Circle | google.maps.CircleLiteral | google.maps.Rectangle,
): boolean {
  if (isCircleLiteral(shape))
    return circle(readLatLng(shape.center, 'center'), shape.radius, PAINTING).contains(pointOf(point));
  return paintShape(shapePort, shape, { pole: 'north' }).contains(pointOf(point));
}

/**
 * Stands in for `google.maps.geometry.poly.isLocationOnEdge`: whether the point's latitude and longitude are each
 * within the tolerance of those of the closest point on an edge.
 */
export function isLocationOnEdge(
  point: google.maps.LatLng | google.maps.LatLngLiteral,
  shape: google.maps.Polygon | google.maps.Polyline,
  toleranceInDegrees?: number | null,
): boolean {
  const degrees = toleranceInDegrees ?? 1e-9;
  if (typeof degrees !== 'number' || !(degrees >= 0))
    throw optionError('tolerance', degrees, 'a number of degrees, 0 or more');
  const own = unproxied(shape);
  const isLine = own instanceof api().Polyline;
  const edges = isLine ? pathFence(ringsOf(own)[0], paintingOf(own)) : toFence(own);
  const [lng, lat] = readLatLng(point);
  function isNear(fence: Fence): boolean {
    const nearest = fence.nearestEdge([lng, lat]);
    if (!nearest) return false;
    const [edgeLng, edgeLat] = nearest.position;
    // At a pole, every longitude is the same place.
    const across = Math.abs(lat) === 90 ? 0 : Math.abs(nearestCopy(edgeLng, lng) - lng);
    return nearest.distance === 0 || Math.max(across, Math.abs(edgeLat - lat)) <= degrees;
  }
  if (isNear(edges)) return true;
  const reach = Math.SQRT2 * degrees * RADIANS * PAINTING.earthRadius;
  if (!(isLine || own instanceof api().Polygon) || Math.abs(edges.distance([lng, lat])) > reach) return false;
  // Degrees of longitude are the shorter, so an edge that is farther on the ground may still be near enough.
  return ringsOf(own).some((ring) =>
    ring.some((to, i) => (i > 0 || !isLine) && isNear(pathFence([ring.at(i - 1)!, to], paintingOf(own)))),
  );
}
