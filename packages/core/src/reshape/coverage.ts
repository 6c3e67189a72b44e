import { RingfenceError } from '../base/errors';
import type { FenceOptions, Shape } from '../base/types';
import { FlatFence } from '../fence/fence';
import type { ShapeList } from '../fence/fence-index';
import { readAmount } from '../input/option-checks';
import { optionsObject } from '../input/options';
import { MAX_VERTICES } from '../input/structure';
import { areaOf } from '../measure/area';
import { shrunk } from './buffer/buffer';
import { piecesOf, readList, readOperands, zoneOf, type Zone } from './operands';
import { halfEdge } from './overlay/graph';
import type { Cover } from './overlay/labelling';
import { isCovered, Overlay } from './overlay/overlay';
import { flatOf, type Result } from './overlay/results';

export interface CoverageOptions extends FenceOptions {
  /** The area that should be covered. Without it, gaps are those that the shapes enclose. */
  within?: Shape;
  /** In square metres. Smaller gaps and overlaps are left out. Default 0. */
  minArea?: number;
  /** In metres. Gaps and overlaps that are nowhere wider are left out. Default 0. */
  tolerance?: number;
}

export interface Coverage {
  gaps: Zone[];
  /** `indexes` are positions in the list, the lower first. */
  overlaps: { indexes: [number, number]; shape: Zone }[];
}

const MAX_PAIRS = 100_000;

/** The half-edges round what each two of the first `count` operands share, by `count * first + second`. */
function overlapBorders(overlay: Overlay, count: number): Map<number, number[]> {
  const borders = new Map<number, number[]>();
  let left = 2 * MAX_VERTICES;
  overlay.eachEdge((edge, cover) => {
    const changed = cover.changed().filter((operand) => operand < count);
    if (cover.operands.length + changed.length < 2) return;
    const changing = new Set(changed);
    const steady = cover.operands.filter((operand) => operand < count && !changing.has(operand));
    for (const i of changed) {
      const isBelow = cover.has(i);
      for (const j of steady.concat(changed.filter((other) => other > i && cover.has(other) === isBelow))) {
        const key = count * Math.min(i, j) + Math.max(i, j);
        if (!borders.get(key)?.push(halfEdge(edge, isBelow))) borders.set(key, [halfEdge(edge, isBelow)]);
        if (--left < 0 || borders.size > MAX_PAIRS) {
          throw new RingfenceError(
            'too-large',
            'Over 100,000 pairs of shapes overlap, or their overlaps have over 10,000,000 edges. Check fewer at a time.',
          );
        }
      }
    }
  });
  return borders;
}

/** The ground that none of the shapes covers, and the ground that each two of them share. */
export function checkCoverage(shapes: ShapeList, options?: CoverageOptions): Coverage {
  const { within, minArea = 0, tolerance = 0 } = optionsObject(options);
  readAmount('minArea', minArea);
  readAmount('tolerance', tolerance);
  const entries = readList(shapes, options);
  const count = entries.length;
  const { operands, style } = readOperands(within == null ? entries : [...entries, ['within', within]], options);
  const overlay = new Overlay(operands, style, { tolerance: 0.005 });

  function counts(result: Result): boolean {
    if (!minArea && !tolerance) return true;
    const flat = flatOf(result);
    // What is wider than the tolerance holds a disc of that width.
    const size = areaOf(new FlatFence(flat));
    return (
      size >= minArea &&
      (!tolerance ||
        (size > (Math.PI * tolerance ** 2) / 4 &&
          shrunk([flat], tolerance / 2, tolerance / 100, result.options).parts.length > 0))
    );
  }

  const isGap = (cover: Cover): boolean => cover.operands.length === 1 && cover.has(count);
  const gapPolygons =
    within == null
      ? overlay.polygonsOf(
          overlay.border(isCovered).halves.map((half) => half ^ 1),
          true,
        )
      : overlay.polygonsOf(overlay.border(isGap).halves);
  const overlaps = [...overlapBorders(overlay, count)]
    .sort(([a], [b]) => a - b)
    .map(([key, halves]) => ({ key, result: overlay.resultOf(overlay.polygonsOf(halves)) }))
    .filter(({ result }) => counts(result));
  return {
    gaps: piecesOf(overlay.resultOf(gapPolygons))
      .filter(counts)
      .map((gap) => zoneOf(gap)),
    overlaps: overlaps.map(({ key, result }) => ({
      indexes: [entries[Math.floor(key / count)][0], entries[key % count][0]],
      shape: zoneOf(result),
    })),
  };
}
