import { paintSnapshot, Variants, type FenceOptions, type Member } from '../../../core/src/adapter';
import { api } from '../api';
import type { Piece } from './kinds';
import { onStale, pathsOf } from './path-changes';
import { snapshotOf } from './snapshot';

/** What has been read from a shape, and the values that it was read from. */
interface Reading {
  stamp: unknown[];
  variants: Variants<Member>;
  release?(): void;
}

/** Up to this many vertices are compared on each call, which no order of events can fool. */
const MAX_COMPARED = 256;

const readings = new WeakMap<object, Reading>();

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
      if ((room -= vertices.length + 1) > 0) for (const vertex of vertices) stamp.push(vertex);
    }
    return stamp;
  }
  if (shape instanceof Data.Feature) return [shape.getGeometry()];
  if ('getType' in shape) return [];
  const snapshot = snapshotOf(shape);
  return 'box' in snapshot ? snapshot.box : 'center' in snapshot ? [...snapshot.center, snapshot.radius] : [];
}

/** A shape as its map paints it, read once for each change. */
export function paintPiece(shape: Piece, options?: FenceOptions): Member {
  const stamp = stampOf(shape);
  let reading = readings.get(shape);
  if (reading?.stamp.length !== stamp.length || reading.stamp.some((value, i) => value !== stamp[i])) {
    reading?.release?.();
    readings.set(shape, (reading = { stamp, variants: new Variants() }));
    const isLarge =
      shape instanceof api().Polygon &&
      pathsOf(shape).reduce((sum, path) => sum + path.getLength() + 1, 0) >= MAX_COMPARED;
    if (isLarge) {
      const release = onStale(shape, () => {
        release();
        if (readings.get(shape)?.release === release) readings.delete(shape);
      });
      reading.release = release;
    }
  }
  return reading.variants.get(options, (given) => paintSnapshot(snapshotOf(shape, given)));
}
