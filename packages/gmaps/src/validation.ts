import { optionsObject, readOptions } from '../../core/src/input/options';
import { judge, judgeEach } from '../../core/src/drawing/judge';
import { judgeFree, liveRules, type ShapeReader } from '../../core/src/drawing/live-rules';
import type { FenceOptions, Rules, Shape, Validation } from '../../core/src/base/types';
import { pieceFigure } from './piece-figure';
import { areasIn, asPiece, type GoogleShape } from './shapes';
import { PAINTING, snapshotOf, type Piece } from './sketch';

/** Rules whose shapes are Google's own, GeoJSON or fences. */
export type ShapeRules = Rules<GoogleShape>;

/** Reads the shapes that rules name. */
export const shapeReader: ShapeReader<GoogleShape> = {
  options: PAINTING,
  members(shape, subject) {
    const piece = asPiece(shape);
    return (piece ? [piece] : areasIn(shape))?.filter((each) => each !== subject).map((each) => pieceFigure(each));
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
