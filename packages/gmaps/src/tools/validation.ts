import {
  judge,
  judgeEach,
  judgeFree,
  liveRules,
  optionsObject,
  readOptions,
  type FenceOptions,
  type Rules,
  type Shape,
  type ShapeReader,
  type Validation,
} from '../../../core/src/adapter';
import { areasIn, asPiece, type GoogleShape, type Piece } from '../shapes/kinds';
import { paintPiece } from '../shapes/painted';
import { PAINTING } from '../shapes/painting';
import { snapshotOf } from '../shapes/snapshot';

/** Rules whose shapes are Google's own, GeoJSON or fences. */
export type ShapeRules = Rules<GoogleShape>;

/** Reads the shapes that rules name. */
export const shapeReader: ShapeReader<GoogleShape> = {
  options: PAINTING,
  members(shape, subject) {
    const piece = asPiece(shape);
    return (piece ? [piece] : areasIn(shape))?.filter((each) => each !== subject).map((each) => paintPiece(each));
  },
};

/**
 * Checks a shape as its map paints it. Problems keep the shape's own ring numbers.
 * Each area in a group is judged alone, and a problem's `feature` is its position among them.
 */
export function validateShape(shape: GoogleShape, rules?: ShapeRules & FenceOptions): Validation {
  const all = optionsObject(rules);
  const piece = asPiece(shape);
  const areas = piece ? [] : areasIn(shape);
  if (!areas) return judgeFree(shape as Shape, all, shapeReader);
  const [options, rulesFor] = [readOptions(all), liveRules(all, shapeReader)];
  const judgeOne = (each: Piece): Validation => judge(snapshotOf(each, options), rulesFor(each));
  return piece ? judgeOne(piece) : judgeEach(areas, judgeOne, all.maxProblems);
}
