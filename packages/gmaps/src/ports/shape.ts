import type { ShapePort } from '../../../core/src/adapter';
import { areasIn, asPiece, type Piece } from '../shapes/kinds';
import { paintPiece } from '../shapes/painted';
import { PAINTING } from '../shapes/painting';
import { groupPort } from './group';

export const shapePort: ShapePort<Piece> = {
  painting: PAINTING,
  asArea: asPiece,
  areasIn,
  paint: paintPiece,
  asGroup: groupPort,
};
