import { meetingPoint } from '../edges/contact';
import type { Outline } from '../edges/outline';
import { probeOfRing, probeOn, windingsBeside, type Probe, type Sides } from '../locate/beside';
import { fillMask, OUTSIDE, scan } from '../locate/scan';
import type { Position } from '../types';
import { isCancelled, overlay } from './overlay';

/** Where a shape leaves or enters another, and the source vertices at which the edges that do so start. */
export interface Conflict {
  position: Position;
  vertices: number[];
}

type Side = 'below' | 'above';

/** An edge along the top or bottom of the map has nothing beyond it. */
function sidesOf({ outline: { xy, model }, segment }: Probe): Side[] {
  const height = model.spherical ? xy[2 * segment + 1] + xy[2 * segment + 3] : 0;
  return height === 180 ? ['below'] : height === -180 ? ['above'] : ['below', 'above'];
}

function partsAt(outline: Outline, windings: Map<number, Sides>, side: Side): number[] {
  return [...windings.keys()].filter((part) => windings.get(part)![side] & fillMask(outline));
}

/** Whether anything is filled beside any edge. The first edge tells, unless the shape has collapsed. */
export function hasArea(outline: Outline): boolean {
  return outline.ringOf.some((_, segment) => {
    const probe = probeOn(outline, segment);
    return (
      probe && sidesOf(probe).some((side) => partsAt(outline, windingsBeside(outline, probe, 'part'), side).length)
    );
  });
}

const partOf = (outline: Outline, segment: number): number => outline.partOfRing[outline.ringOf[segment]];

function conflictAtProbe(q: Outline, probe: Probe): Conflict {
  return { position: [probe.x, probe.y], vertices: probe.outline === q ? [q.vertexOf[probe.segment]] : [] };
}

function conflictAtCrossings(p: Outline, q: Outline, crossings: [number, number][]): Conflict {
  const [[s, t]] = crossings;
  return { position: meetingPoint(p, s, q, t), vertices: crossings.map((pair) => q.vertexOf[pair[1]]) };
}

/** Where a part of `q` fails to lie within one part of `p`. */
export function escapeFrom(p: Outline, q: Outline): Conflict | undefined {
  const met = overlay(p, q);
  const crossings = met.crossings.filter(([s, t]) => !isCancelled(p, s, q, t));
  const crossed = new Set(crossings.map(([s, t]) => `${partOf(p, s)} ${partOf(q, t)}`));
  /** For each part of `q`, the parts of `p` that have held it so far. */
  const holders = new Map<number, number[]>();

  for (const probe of met.probes) {
    const inP = windingsBeside(p, probe, 'part');
    const inQ = windingsBeside(q, probe, 'part');
    const demands = sidesOf(probe).flatMap((side) =>
      partsAt(q, inQ, side).map((part): [number, number[]] => [part, partsAt(p, inP, side)]),
    );
    if (probe.outline === q) {
      // An edge belongs to its shape even where there is no area beside it.
      const touching = [...inP].filter(([, { below, above, onEdge }]) => onEdge || (below | above) & fillMask(p));
      demands.push([partOf(q, probe.segment), touching.map(([part]) => part)]);
    }
    for (const [part, holding] of demands) {
      const left = (holders.get(part) ?? holding).filter((it) => holding.includes(it) && !crossed.has(`${it} ${part}`));
      holders.set(part, left);
      if (left.length) continue;
      const own = crossings.filter(([, t]) => partOf(q, t) === part);
      return own.length ? conflictAtCrossings(p, q, own) : conflictAtProbe(q, probe);
    }
  }

  // A ring collapsed to one point has no probe.
  for (let ring = 0; ring < q.partOfRing.length; ring++) {
    const point = q.ringStarts[ring];
    const position: Position = [q.xy[2 * point], q.xy[2 * point + 1]];
    if (point < q.ringStarts[ring + 1] && !probeOfRing(q, ring) && scan(p, ...position) === OUTSIDE) {
      return { position, vertices: [] };
    }
  }
  return undefined;
}

/** Where `q` shares area with `p`, or, if it `isLine`, runs through it. */
export function overlapWith(p: Outline, q: Outline, isLine: boolean): Conflict | undefined {
  const met = overlay(p, q);
  const isReal = ([s, t]: [number, number]): boolean =>
    !isCancelled(p, s, q, t) && (isLine || !isCancelled(q, t, p, s));
  const first = met.crossings.findIndex(isReal);
  if (first >= 0) return conflictAtCrossings(p, q, met.crossings.slice(first));

  const found = met.probes.find((probe) => {
    const inP = windingsBeside(p, probe, 'part');
    const sides = sidesOf(probe).filter((side) => partsAt(p, inP, side).length);
    if (isLine) return probe.outline === q && sides.length === 2;
    const inQ = sides.length ? windingsBeside(q, probe, 'part') : inP;
    return sides.some((side) => partsAt(q, inQ, side).length);
  });
  return found && conflictAtProbe(q, found);
}
