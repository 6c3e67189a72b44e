import { contact, CROSS, OVERLAP } from '../edges/contact';
import { isOriginal, type Outline } from '../edges/outline';
import { treeOf } from '../edges/segment-tree';
import { sideOf, westEnd } from '../edges/side';
import { probeOfRing, probeOn, type Probe } from '../locate/beside';
import { fillMask } from '../locate/scan';

/**
 * How two outlines lie on each other. Where edges do not cross, the two cut the map into faces that each border on a
 * probe, so what holds beside all probes holds everywhere.
 */
export interface Overlay {
  /** Pairs of segments, the first outline's and the second's, that cross. */
  crossings: [number, number][];
  probes: Probe[];
}

const isInBox = ({ limits, model }: Outline, { x, y }: Probe): boolean =>
  x >= limits[0] && x <= limits[2] && (model.spherical || (y >= limits[1] && y <= limits[3]));

export function overlay(p: Outline, q: Outline): Overlay {
  const crossings: [number, number][] = [];
  const probes: Probe[] = [];
  const probed = [new Set<number>(), new Set<number>()];

  /** Probes a segment on both sides of where the other one touches it. */
  function probeTouch(outline: Outline, segment: number, seen: Set<number>, other: Outline, toucher: number): void {
    const { xy } = outline;
    const west = westEnd(outline, segment);
    if (!seen.has(segment)) {
      seen.add(segment);
      // A segment that starts off the map does so in its twin, the neighbouring chain.
      const isOff = outline.wraps && xy[2 * west] < -180;
      const probe = probeOn(outline, isOff ? segment + (isOriginal(outline, segment) ? 2 : -2) : segment);
      if (probe) probes.push(probe);
    }
    const east = 2 * segment + 1 - west;
    for (const end of [toucher, toucher + 1]) {
      const [x, y] = [other.xy[2 * end], other.xy[2 * end + 1]];
      const isBetween =
        (x - xy[2 * west] || y - xy[2 * west + 1]) > 0 && (xy[2 * east] - x || xy[2 * east + 1] - y) > 0;
      const isOnMap = !outline.wraps || (x >= -180 && x < 180);
      const isAtPole = outline.model.curved && Math.abs(y) === 90;
      if (isBetween && isOnMap && !isAtPole && !sideOf(outline, segment, x, y)) probes.push({ outline, segment, x, y });
    }
  }

  const [few, many] = p.ringOf.length < q.ringOf.length ? [p, q] : [q, p];
  for (let i = 0; i < few.ringOf.length; i++) {
    if (few.ringOf[i] < 0) continue;
    for (const j of treeOf(many).near(few, i)) {
      const [s, t] = few === q ? [j, i] : [i, j];
      const met = contact(p, s, q, t);
      if (met === CROSS) crossings.push([s, t]);
      if (!met) continue;
      probeTouch(p, s, probed[0], q, t);
      probeTouch(q, t, probed[1], p, s);
    }
  }
  for (const outline of [q, p]) {
    outline.partOfRing.forEach((_, ring) => {
      const probe = probeOfRing(outline, ring);
      if (probe && (outline === q || isInBox(q, probe))) probes.push(probe);
    });
  }
  return { crossings, probes };
}

/**
 * Whether crossing a segment changes nothing, because another of its part runs back along it there: a cut along the
 * antimeridian, or the channel that leads to a keyhole.
 */
export function isCancelled(outline: Outline, segment: number, other: Outline, crosser: number): boolean {
  const { ringOf, partOfRing, xy } = outline;
  let change = 0;
  for (const s of treeOf(outline).near(outline, segment)) {
    if (partOfRing[ringOf[s]] !== partOfRing[ringOf[segment]]) continue;
    if (s !== segment && contact(outline, s, outline, segment) !== OVERLAP) continue;
    const at = 2 * westEnd(outline, s);
    // Where the crosser passes a joint of the returning edges, the one that starts there stands for both.
    const startsOnCrosser = (xy[at] - other.xy[2 * crosser]) * (xy[at] - other.xy[2 * crosser + 2]) <= 0;
    if (
      contact(outline, s, other, crosser) === CROSS ||
      (startsOnCrosser && !sideOf(other, crosser, xy[at], xy[at + 1]))
    ) {
      change += at === 2 * s ? 1 : -1;
    }
  }
  return !(change & fillMask(outline));
}
