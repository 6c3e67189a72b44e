import type { Outline } from '../edges/outline';
import type { SegmentTree } from '../edges/segment-tree';
import { westEnd } from '../edges/side';
import { stubOfRing, windingsBeside, type SideWindings, type Stub } from '../fence/locate/beside';
import { chooseSegments, isClearOfBorder } from './crossings';
import { sweep } from './sweep';

/** The winding number of each ring round a place, where it is not 0. */
type Windings = Map<number, number>;

/** Once rays have met this many times the outline's segments, a sweep is the better way. */
const RAY_WORK_PER_SEGMENT = 4;

/** Finds the innermost ring below each segment from that below the segment above it, and so each ring's parent. */
function nestBySweep(outline: Outline): (ring: number) => Windings {
  const { ringOf, partOfRing } = outline;
  const innermost = new Int32Array(ringOf.length);
  const parents = new Int32Array(partOfRing.length);
  const ownWindings = new Int8Array(partOfRing.length);
  sweep(outline, chooseSegments(outline)[0], undefined, {
    place(segment, above) {
      const ring = ringOf[segment];
      const around = above === undefined ? -1 : innermost[above];
      innermost[segment] = around === ring ? parents[ring] : ring;
      if (around === ring) return;
      parents[ring] = around;
      ownWindings[ring] = westEnd(outline, segment) === segment ? -1 : 1;
    },
  });
  return (ring) => {
    const windings: Windings = new Map();
    for (; ring >= 0; ring = parents[ring]) windings.set(ring, ownWindings[ring]);
    return windings;
  };
}

/** Tells the windings just inside a ring, at its stub. */
interface Surveyor {
  around(stub: Stub): Windings;
  /** Whether the answers so far have cost many times the outline's size, as they do where rings nest deep. */
  isCostly(): boolean;
}

/** The ring's own inside is the side to ask about: on the other, a part may lie across a cut. */
export const innerSide = (own?: SideWindings): 'below' | 'above' => (own?.below ? 'below' : 'above');

/**
 * A ray from each ring is quickest, until rings lie side by side, as in a fan. The sweep can take over only if the
 * outline `isSimple`: it has no crossing.
 */
export function surveyor(tree: SegmentTree, isSimple: boolean): Surveyor {
  const { outline } = tree;
  const budget = RAY_WORK_PER_SEGMENT * outline.ringOf.length;
  const canSweep = isSimple && isClearOfBorder(outline);
  let work = 0;
  let swept: ((ring: number) => Windings) | undefined;

  function byRay(stub: Stub, ring: number): Windings {
    const segments = tree.above(stub.x, stub.y);
    work += segments.length;
    const beside = windingsBeside(tree, stub, 'ring', segments);
    const side = innerSide(beside.get(ring));
    const windings: Windings = new Map();
    beside.forEach((sides, other) => sides[side] && windings.set(other, sides[side]));
    return windings;
  }

  return {
    around(stub) {
      const ring = outline.ringOf[stub.segment];
      const windings = canSweep && work >= budget ? (swept ??= nestBySweep(outline))(ring) : byRay(stub, ring);
      work += windings.size;
      return windings;
    },
    isCostly: () => work > 3 * budget,
  };
}

/** A stub of each ring that has length. */
export const ringStubs = (outline: Outline): Stub[] =>
  outline.partOfRing.flatMap((_, ring) => stubOfRing(outline, ring) ?? []);

/** A stub of each ring that has length, and the windings just inside the ring there. */
export function* surroundings(tree: SegmentTree, isSimple: boolean): Generator<[Stub, Windings]> {
  const { around } = surveyor(tree, isSimple);
  for (const stub of ringStubs(tree.outline)) yield [stub, around(stub)];
}
