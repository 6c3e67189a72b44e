import {
  fence,
  once,
  paintFence,
  paintGroup,
  paintIndexedGroup,
  type Fence,
  type FenceOptions,
  type PaintedShape,
} from '../../../core/src/adapter';
import { api } from '../api';
import { areasIn, asPiece, featuresOf, type GoogleShape } from '../shapes/kinds';
import { paintPiece } from '../shapes/painted';
import { PAINTING } from '../shapes/painting';
import { groupIndex } from './group';

/** The index of a large Data layer or list. */
export const indexOf = (group: unknown) =>
  groupIndex(group, () => (group instanceof api().Data ? featuresOf(group) : areasIn(group)!));

/** Reads any accepted shape. */
export function figureOf(shape: GoogleShape, options?: FenceOptions): PaintedShape {
  const piece = asPiece(shape);
  if (piece) return paintPiece(piece, options);
  const whole = once(() => {
    const members = areasIn(shape)?.map((area) => paintPiece(area, options));
    return members ? paintGroup(members, { ...PAINTING, ...options }) : paintFence(fence(shape as Fence, options));
  });
  const index = !options && indexOf(shape);
  return index ? paintIndexedGroup(index, whole) : whole();
}
