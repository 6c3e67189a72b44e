import { RingfenceError } from '../base/errors';
import type { FenceOptions, GeoJSONInput, PointInput, Shape } from '../base/types';
import { flatRing } from '../input/flat-shape';
import { readPath } from '../input/path';
import { readShape } from '../input/shape';
import { piecesOf, readAlone, readReshapeOptions, styleOf, zoneOf, type Zone } from './operands';
import { isCovered, Overlay } from './overlay/overlay';

/**
 * The connected pieces that a path cuts a shape into, islands included, each with the shape's properties. If it does
 * not cut the shape, that is the only piece.
 */
export function split(shape: Shape, path: readonly PointInput[] | GeoJSONInput, options?: FenceOptions): Zone[] {
  const members = readAlone(shape, readReshapeOptions(options));
  const style = styleOf(members[0]);
  const points = readPath(path, style.edges === 'planar');
  if (points.length < 2)
    throw new RingfenceError(
      'unsupported-shape',
      `A path needs two points to cut with, but this has ${points.length}.`,
    );
  const knife = flatRing(points, readShape([], style));
  const overlay = new Overlay([{ members }, { members: [knife], rule: 'knife' }], style);
  const { halves, cuts } = overlay.border(isCovered);
  const whole = overlay.resultOf(overlay.polygonsOf(halves));
  const pieces = cuts.length ? piecesOf(overlay.resultOf(overlay.polygonsOf(halves.concat(cuts)))) : [];
  const isCut = pieces.length > whole.parts.length;
  // Without the knife, the shape gains no vertices where that only touched it.
  return (isCut ? pieces : [new Overlay([{ members }], style).where(isCovered)]).map((piece) =>
    zoneOf(piece, shape, true),
  );
}
