import type { Bounds } from '../base/types';
import type { Outline } from './outline';
import { treeOf } from './segment-tree';

/** Up to so many segments, a look at each costs less than their tree. */
export const FEW_SEGMENTS = 128;

function gather({ xy, ringOf, model }: Outline, box: Bounds, start: number, end: number, found: number[]): void {
  const west = box[0];
  const east = box[2];
  for (let s = start; s < end; s++) {
    const ax = xy[2 * s];
    const bx = xy[2 * s + 2];
    if ((ax < west ? bx < west : ax > east && bx > east) || ringOf[s] < 0) continue;
    const bulge = model.bulge * (bx - ax) * (bx - ax);
    const ay = xy[2 * s + 1];
    const by = xy[2 * s + 3];
    if (Math.max(ay, by) + bulge >= box[1] && Math.min(ay, by) - bulge <= box[3]) found.push(s);
  }
}

/** The segments whose own boxes touch a box on the map. */
export function segmentsNear(outline: Outline, box: Bounds): number[] {
  const found: number[] = [];
  const count = outline.ringOf.length;
  if (count <= FEW_SEGMENTS) {
    gather(outline, box, 0, count - 1, found);
  } else {
    const { runs, ends } = treeOf(outline);
    for (const run of runs.search(box[0], box[1], box[2], box[3]))
      gather(outline, box, ends[2 * run], ends[2 * run + 1], found);
  }
  return found;
}
