import { addGeoJSON, fenceOfPainted, listOf, pathFence, Targets, type Destination } from '../../../core/src/adapter';
import { api, unproxied } from '../api';
import { isMarker, isPlaceless, positionOf, readLatLng, type AnyMarker, type LatLngInput } from '../points';
import { asPiece, featuresOf, isGeometry, type GoogleShape } from '../shapes/kinds';
import { paintPiece } from '../shapes/painted';
import { paintingOf } from '../shapes/painting';
import { ringsOf } from '../shapes/snapshot';
import { iconReach } from './icon-reach';

type One = AnyMarker | GoogleShape | google.maps.Polyline;

/** A marker or shape, or any iterable of markers, points, shapes and Data layers. */
export type Markers = One | google.maps.MVCArray | Iterable<LatLngInput | One>;

function readTargets(items: unknown[]): Targets {
  const { Data, Polyline } = api();
  const targets = new Targets(true);
  function add(item: unknown, place: string): void {
    if (isMarker(item)) {
      if (!isPlaceless(item)) targets.add(...readLatLng(item, place), iconReach(item));
      return;
    }
    if (item instanceof Data) return featuresOf(item).forEach((feature) => add(feature, place));
    if (item instanceof Polyline) return targets.addBox(pathFence(ringsOf(item)[0], paintingOf(item)).bounds, false);
    const piece = asPiece(item);
    if (piece) {
      targets.addBox(fenceOfPainted(paintPiece(piece)).bounds, false);
      // A Data geometry may also hold points and lines.
      const geometry = piece instanceof Data.Feature ? piece.getGeometry() : piece;
      if (isGeometry(geometry)) geometry.forEachLatLng((at) => targets.add(...positionOf(at)));
    } else if (!addGeoJSON(targets, item, false, place)) {
      targets.add(...readLatLng(item, place));
    }
  }
  items.forEach((item, i) => add(unproxied(item), `marker ${i}`));
  return targets;
}

/** Google draws everything on every world copy, so nothing needs gathering. */
export function destinationOf(given: Markers): Destination {
  const markers = unproxied(given);
  const { Data, MVCArray, Polyline } = api();
  const isOne = isMarker(markers) || markers instanceof Data || markers instanceof Polyline || !!asPiece(markers);
  const items = markers instanceof MVCArray ? () => markers.getArray() : listOf(markers, isOne);
  return { read: () => readTargets(items()) };
}
