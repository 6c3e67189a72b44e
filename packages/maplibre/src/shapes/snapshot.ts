import type { Feature } from 'geojson';
import {
  partsOfGeometry,
  samePosition,
  type FenceOptions,
  type Position,
  type ShapeSnapshot,
} from '../../../core/src/adapter';
import { piecesOf } from './kinds';
import { PAINTING } from './painting';

export const polygonsOf = (feature: Feature | null): Position[][][] =>
  piecesOf(feature?.geometry).flatMap((piece) =>
    piece.type === 'Polygon' || piece.type === 'MultiPolygon' ? partsOfGeometry(piece) : [],
  );

function opened(ring: Position[]): Position[] {
  const copy = ring.map((vertex): Position => [vertex?.[0], vertex?.[1]]);
  return copy.length > 1 && samePosition(copy[0], copy.at(-1)) ? copy.slice(0, -1) : copy;
}

/** A copy of a source's feature. MapLibre takes each ring after the first as a hole, however it winds. */
export const snapshotOf = (feature: Feature, given?: FenceOptions): ShapeSnapshot => ({
  parts: polygonsOf(feature).map((rings) => rings.map(opened)),
  options: { ...PAINTING, ...given },
  grouped: true,
  anyWinding: true,
});
