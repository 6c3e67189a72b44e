import { contact, CROSS, OVERLAP } from '../edges/contact';
import { isOriginal, type Outline } from '../edges/outline';
import { treeOf } from '../edges/segment-tree';
import { sideOf, westEnd } from '../edges/side';
import { comparePoints } from '../base/sort-points';
import { RingfenceError } from '../base/errors';
import { stubOfRing, stubOn, type Stub } from '../fence/locate/beside';
import { fillMask } from '../fence/locate/scan';

/**
 * How two outlines lie on each other. Where edges do not cross, the two cut the map into faces that each border on a
 * stub, so what holds beside all stubs holds everywhere.
 */
export interface Meetings {
  crossings: Crossing[];
  stubs: Stub[];
}

/** Equal segments of the first outline, and equal segments of the second that cross them. */
export type Crossing = [Twins, Twins];

/** Segments with the same ends. The first stands for all, so that repeating an edge adds no work for the others. */
type Twins = Set<number>;

/** Crossings can grow with the square of the edges. */
const MAX_CROSSINGS = 1_000_000;

/** Gives a function that adds a segment to its twins among those it has been given. It returns them to the first only. */
export function twinFinder({ xy, roundings }: Outline): (segment: number) => Twins | undefined {
  const byHash = new Map<number, Twins>();
  const isSame = (a: number, b: number): boolean => !comparePoints(xy, a, b) && roundings?.get(a) === roundings?.get(b);
  return (s) => {
    const hash = xy[2 * s] + Math.PI * (xy[2 * s + 1] + Math.PI * (xy[2 * s + 2] + Math.PI * xy[2 * s + 3]));
    const twins = byHash.get(hash) ?? new Set([s]);
    const [first] = twins;
    byHash.set(hash, twins);
    if (first === s) return twins;
    if (!isSame(s, first) || !isSame(s + 1, first + 1)) return new Set([s]);
    twins.add(s);
  };
}

const isInBox = ({ limits, model }: Outline, { x, y }: Stub): boolean =>
  x >= limits[0] && x <= limits[2] && (model.spherical || (y >= limits[1] && y <= limits[3]));

export function meetingsOf(p: Outline, q: Outline): Meetings {
  const crossings: Crossing[] = [];
  const stubs: Stub[] = [];
  const stubbed = [new Set<number>(), new Set<number>()];

  /** Adds the stubs of a segment on both sides of where the other one touches it. */
  function addStubs(outline: Outline, segment: number, seen: Set<number>, other: Outline, toucher: number): void {
    const { xy } = outline;
    const west = westEnd(outline, segment);
    if (!seen.has(segment)) {
      seen.add(segment);
      // A segment that starts off the map does so in its twin, the neighbouring chain.
      const isOff = outline.wraps && xy[2 * west] < -180;
      const stub = stubOn(outline, isOff ? segment + (isOriginal(outline, segment) ? 2 : -2) : segment);
      if (stub) stubs.push(stub);
    }
    const east = 2 * segment + 1 - west;
    for (const end of [toucher, toucher + 1]) {
      const [x, y] = [other.xy[2 * end], other.xy[2 * end + 1]];
      const isBetween =
        (x - xy[2 * west] || y - xy[2 * west + 1]) > 0 && (xy[2 * east] - x || xy[2 * east + 1] - y) > 0;
      const isOnMap = !outline.wraps || (x >= -180 && x < 180);
      const isAtPole = outline.model.curved && Math.abs(y) === 90;
      if (isBetween && isOnMap && !isAtPole && !sideOf(outline, segment, x, y)) stubs.push({ outline, segment, x, y });
    }
  }

  const [few, many] = p.ringOf.length < q.ringOf.length ? [p, q] : [q, p];
  const [twinsInFew, twinsInMany] = [few, many].map(twinFinder);
  for (let i = 0; i < few.ringOf.length; i++) {
    const ofFew = few.ringOf[i] >= 0 && twinsInFew(i);
    if (!ofFew) continue;
    for (const j of treeOf(many).near(few, i)) {
      const [s, t] = few === p ? [i, j] : [j, i];
      const met = contact(p, s, q, t);
      const ofMany = met && twinsInMany(j);
      if (!ofMany) continue;
      if (met === CROSS && crossings.push(few === p ? [ofFew, ofMany] : [ofMany, ofFew]) > MAX_CROSSINGS) {
        throw new RingfenceError('too-large', 'The two shapes cross more than 1,000,000 times. Simplify them.');
      }
      addStubs(p, s, stubbed[0], q, t);
      addStubs(q, t, stubbed[1], p, s);
    }
  }
  for (const outline of [q, p]) {
    const twinsOf = twinFinder(outline);
    for (const ring of outline.partOfRing.keys()) {
      const stub = stubOfRing(outline, ring);
      if (stub && (outline === q || isInBox(q, stub)) && twinsOf(stub.segment)) stubs.push(stub);
    }
  }
  return { crossings, stubs };
}

export const partOf = (outline: Outline, segment: number): number => outline.partOfRing[outline.ringOf[segment]];

/**
 * The parts that one enters or leaves by crossing these segments. It leaves out those in which another runs back along
 * them there: a cut along the antimeridian, or the channel that leads to a keyhole.
 */
export function partsCrossed(outline: Outline, twins: Twins, other: Outline, [crosser]: Twins): Set<number> {
  const { xy } = outline;
  const [segment] = twins;
  const changes = new Map([...twins].map((s) => [partOf(outline, s), 0]));
  for (const s of treeOf(outline).near(outline, segment)) {
    const part = partOf(outline, s);
    if (!changes.has(part) || (s !== segment && contact(outline, s, outline, segment) !== OVERLAP)) continue;
    const at = 2 * westEnd(outline, s);
    // Where the crosser passes a joint of the returning edges, the one that starts there stands for both.
    const startsOnCrosser = (xy[at] - other.xy[2 * crosser]) * (xy[at] - other.xy[2 * crosser + 2]) <= 0;
    if (
      contact(outline, s, other, crosser) === CROSS ||
      (startsOnCrosser && !sideOf(other, crosser, xy[at], xy[at + 1]))
    ) {
      changes.set(part, changes.get(part)! + (at === 2 * s ? 1 : -1));
    }
  }
  return new Set([...changes.keys()].filter((part) => changes.get(part)! & fillMask(outline)));
}
