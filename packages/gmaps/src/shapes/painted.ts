import {
  paintSnapshot,
  shownFences,
  variantsOf,
  type FenceOptions,
  type Member,
  type Unsubscribe,
} from '../../../core/src/adapter';
import { api } from '../api';
import type { Piece } from './kinds';
import { onStale, pathsOf } from './path-changes';
import { snapshotOf } from './snapshot';

/** Up to this many vertices are compared on each call, which no order of events can fool. */
const MAX_COMPARED = 256;

/** Values that change when the shape does. LatLngs and Data geometries are immutable. */
function stampOf(shape: Piece): unknown[] {
  const { Polygon, Data } = api();
  if (shape instanceof Polygon) {
    const stamp = [shape.get('geodesic'), shape.getPaths()];
    const paths = pathsOf(shape);
    let room = MAX_COMPARED;
    for (let i = 0; i < paths.length && room > 0; i++) {
      const vertices = paths[i].getArray();
      stamp.push(vertices.length);
      room -= vertices.length + 1;
      if (room > 0) for (const vertex of vertices) stamp.push(vertex);
    }
    return stamp;
  }
  if (shape instanceof Data.Feature) return [shape.getGeometry()];
  if ('getType' in shape) return [];
  const snapshot = snapshotOf(shape);
  return 'box' in snapshot ? snapshot.box : 'center' in snapshot ? [...snapshot.center, snapshot.radius] : [];
}

/** A polygon that is too large for its stamp is followed by its setters and events. */
function watchLarge(shape: Piece, listener: () => void): Unsubscribe | undefined {
  if (!(shape instanceof api().Polygon)) return;
  const size = pathsOf(shape).reduce((sum, path) => sum + path.getLength() + 1, 0);
  if (size >= MAX_COMPARED) return onStale(shape, listener);
}

function shownAs(shape: Piece): Member | undefined {
  const geometry = shape instanceof api().Data.Feature ? shape.getGeometry() : shape;
  return geometry ? shownFences.get(geometry)?.() : undefined;
}

/** A shape as its map paints it, read once for each change. */
export function paintPiece(shape: Piece, options?: FenceOptions): Member {
  const read = (given: FenceOptions): Member => (!options && shownAs(shape)) || paintSnapshot(snapshotOf(shape, given));
  return variantsOf(shape, stampOf(shape), watchLarge).get(options, read);
}
