import {
  addGeoJSON,
  fenceOfPainted,
  listOf,
  pathFence,
  Targets,
  widthOf,
  type Bounds,
  type Destination,
} from '../../../core/src/adapter';
import { api, unproxied } from '../api';
import { isMarker, isPlaceless, positionOf, readLatLng, type AnyMarker, type LatLngInput } from '../points';
import { asPiece, featuresOf, isGeometry, type GoogleShape } from '../shapes/kinds';
import { paintPiece } from '../shapes/painted';
import { paintingOf } from '../shapes/painting';
import { ringsOf } from '../shapes/snapshot';
import { iconReach } from './icon-reach';
import { anglesOf } from './perspective';

type One = AnyMarker | GoogleShape | google.maps.Polyline;

/** A marker or shape, or any iterable of markers, points, shapes and Data layers. */
export type Markers = One | google.maps.MVCArray | Iterable<LatLngInput | One>;

/** On a map that is turned or tilted, the corners of a box are not what reaches farthest. */
function readTargets(items: unknown[], isUpright: boolean): Targets {
  const { Data, Polygon, Polyline } = api();
  const targets = new Targets(isUpright);
  /** Whether vertices can stand for a shape: between those of a wide one, a fit might cut the world open. */
  const goesByVertices = (box: Bounds | null): boolean => !isUpright && !!box && widthOf(box) < 90;
  function addPoly(poly: google.maps.Polygon | google.maps.Polyline, box: Bounds | null): void {
    if (poly.get('geodesic') || !goesByVertices(box)) return targets.addBox(box, false);
    for (const [lng, lat] of ringsOf(poly).flat()) targets.add(lng, lat);
  }
  function add(item: unknown, place: string): void {
    if (isMarker(item)) {
      if (!isPlaceless(item)) targets.add(...readLatLng(item, place), iconReach(item));
      return;
    }
    if (item instanceof Data) return featuresOf(item).forEach((feature) => add(feature, place));
    if (item instanceof Polyline) return addPoly(item, pathFence(ringsOf(item)[0], paintingOf(item)).bounds);
    const piece = asPiece(item);
    if (piece) {
      const { bounds } = fenceOfPainted(paintPiece(piece));
      if (piece instanceof Polygon) return addPoly(piece, bounds);
      const geometry = piece instanceof Data.Feature ? piece.getGeometry() : piece;
      if (!isGeometry(geometry) || !goesByVertices(bounds)) targets.addBox(bounds, false);
      // A Data geometry may also hold points and lines.
      if (isGeometry(geometry)) geometry.forEachLatLng((at) => targets.add(...positionOf(at)));
    } else if (!addGeoJSON(targets, item, false, place)) {
      targets.add(...readLatLng(item, place));
    }
  }
  items.forEach((item, i) => add(unproxied(item), `marker ${i}`));
  return targets;
}

/** Google draws everything on every world copy, so nothing needs gathering. */
export function destinationOf(map: google.maps.Map, given: Markers): Destination {
  const markers = unproxied(given);
  const { Data, MVCArray, Polyline } = api();
  const isOne = isMarker(markers) || markers instanceof Data || markers instanceof Polyline || !!asPiece(markers);
  const items = markers instanceof MVCArray ? () => markers.getArray() : listOf(markers, isOne);
  return { read: () => readTargets(items(), !anglesOf(map).some(Boolean)) };
}
