import { addFree, listOf, type Destination } from '../../../core/src/camera/subjects';
import { Targets } from '../../../core/src/camera/targets';
import { pathFence } from '../../../core/src/painted/path-fence';
import { api } from '../api';
import { pieceFigure } from '../piece-figure';
import { isMarker, isPlaceless, positionOf, readLatLng, type AnyMarker, type LatLngInput } from '../points';
import { asPiece, featuresOf, isGeometry, type GoogleShape } from '../shapes';
import { paintingOf, ringsOf } from '../sketch';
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
      targets.addBox(pieceFigure(piece).toFence().bounds, false);
      // A Data geometry may also hold points and lines.
      const geometry = piece instanceof Data.Feature ? piece.getGeometry() : piece;
      if (isGeometry(geometry)) geometry.forEachLatLng((at) => targets.add(...positionOf(at)));
    } else if (!addFree(targets, item, false, place)) {
      targets.add(...readLatLng(item, place));
    }
  }
  items.forEach((item, i) => add(item, `marker ${i}`));
  return targets;
}

/** Google draws everything on every world copy, so nothing needs gathering. */
export function markerSubject(markers: Markers): Destination {
  const { Data, MVCArray, Polyline } = api();
  const isOne = isMarker(markers) || markers instanceof Data || markers instanceof Polyline || !!asPiece(markers);
  const items = markers instanceof MVCArray ? () => markers.getArray() : listOf(markers, isOne);
  return { read: () => readTargets(items()) };
}
