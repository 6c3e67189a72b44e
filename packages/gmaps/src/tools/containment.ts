import {
  askPainted,
  circle,
  isObject,
  markerList,
  optionError,
  optionsObject,
  pathFence,
  RingfenceError,
  show,
  type ContainsOptions,
  type Fence,
  type FenceOptions,
} from '../../../core/src/adapter';
import { api } from '../api';
import { isPlaceless, pointOf, readLatLng, type LatLngInput } from '../points';
import { figureOf, indexOf } from '../ports/shape';
import { areasIn, isArea, type Area, type GoogleShape, type ShapeGroup } from '../shapes/kinds';
import { paintPiece } from '../shapes/painted';
import { PAINTING, paintingOf } from '../shapes/painting';
import { ringsOf } from '../shapes/snapshot';

const METRES_PER_DEGREE = (PAINTING.earthRadius * Math.PI) / 180;

/** Whether the shape, as its map paints it, holds the point. The boundary belongs to the shape. */
export function containsLatLng(
  shape: GoogleShape,
  point: LatLngInput,
  options?: FenceOptions & ContainsOptions,
): boolean {
  return askPainted((given) => figureOf(shape, given), pointOf(point), options);
}

/** The shape as it is now, as a `Fence`. */
export function toFence(shape: GoogleShape, options?: FenceOptions): Fence {
  return figureOf(shape, options == null ? undefined : optionsObject(options)).toFence();
}

/** The markers, or points, that the shape holds, in the order given. A marker without a position is in no shape. */
export function markersInside<T extends LatLngInput>(shape: GoogleShape, markers: Iterable<T>): T[] {
  const figure = figureOf(shape);
  return markerList(markers).filter((marker) => !isPlaceless(marker) && figure.contains(pointOf(marker)));
}

function zIndexOf(area: Area, group: ShapeGroup): number {
  const { Data } = api();
  if (!(area instanceof Data.Feature)) return area.get('zIndex') ?? 0;
  const style = group instanceof Data ? group.getStyle() : undefined;
  return (typeof style === 'function' ? style(area) : style)?.zIndex ?? 0;
}

/** The features of a Data layer, or the shapes of a list, that hold the point: highest `zIndex` first, then the latest. */
export function shapesAt(group: google.maps.Data, point: LatLngInput): google.maps.Data.Feature[];
export function shapesAt<T extends Area>(group: Iterable<T>, point: LatLngInput): T[];
export function shapesAt(group: ShapeGroup, point: LatLngInput): Area[] {
  const areas = indexOf(group)?.near(readLatLng(point)) ?? areasIn(group);
  if (!areas) {
    throw new RingfenceError(
      'unsupported-shape',
      `shapesAt takes a Data layer or a list of shapes, not ${show(group)}.`,
    );
  }
  const place = readLatLng(point);
  return areas
    .filter((area) => paintPiece(area).contains(place))
    .reverse()
    .sort((a, b) => zIndexOf(b, group) - zIndexOf(a, group));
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
  return figureOf(shape, { pole: 'north' }).contains(pointOf(point));
}

/** Stands in for `google.maps.geometry.poly.isLocationOnEdge`. A degree of tolerance is a degree of a great circle. */
export function isLocationOnEdge(
  point: google.maps.LatLng | google.maps.LatLngLiteral,
  shape: google.maps.Polygon | google.maps.Polyline,
  toleranceInDegrees?: number | null,
): boolean {
  const degrees = toleranceInDegrees ?? 1e-9;
  if (typeof degrees !== 'number' || !(degrees >= 0))
    throw optionError('tolerance', degrees, 'a number of degrees, 0 or more');
  const edges = shape instanceof api().Polyline ? pathFence(ringsOf(shape)[0], paintingOf(shape)) : toFence(shape);
  return Math.abs(edges.distance(pointOf(point))) <= degrees * METRES_PER_DEGREE;
}
