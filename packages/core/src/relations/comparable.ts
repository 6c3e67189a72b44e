import { allowance, densifyEdge } from '../edges/densify';
import { layOut } from '../edges/lay-out';
import { MODELS } from '../edges/model';
import { isPoleRun, type Outline } from '../edges/outline';
import { pointAlong } from '../edges/along-edge';
import type { FlatFence } from '../fence/fence';
import { FLAT_SHAPE } from '../input/flat-shape';
import type { Edges, Position } from '../base/types';

/** How far, in radians, an edge may move when it is redrawn under another model: a centimetre. */
const TOLERANCE = 1.5e-9;
/** A great circle takes the short way, so longer edges are cut up first. */
const WIDEST_PIECE = 90;

/** The points after the start of a segment, such that joining them by `edges` follows it. */
function pointsFor(outline: Outline, segment: number, edges: Edges, spend: () => void): Position[] {
  const from = outline.flat.settings.edges;
  const [ax, ay, bx, by] = outline.xy.subarray(2 * segment, 2 * segment + 4);
  if (isPoleRun(outline, segment) || Math.abs(ay + by) === 180) return [[bx, by]];
  const pieces = from === 'geodesic' ? 1 : Math.ceil(Math.abs(bx - ax) / WIDEST_PIECE) || 1;
  let start: Position = [ax, ay];
  return Array.from({ length: pieces }, (_, i): Position[] => {
    const end: Position = i + 1 < pieces ? pointAlong(from, ax, ay, bx, by, (i + 1) / pieces) : [bx, by];
    const between = densifyEdge(from, ...start, ...end, edges, TOLERANCE, spend);
    return [...between, (start = end)];
  }).flat();
}

/** The same area under another edge model. */
function redrawn(outline: Outline, edges: Edges): Outline {
  const xy: number[] = [];
  const ringOf: number[] = [];
  const vertexOf: number[] = [];
  const renumbered: number[] = [];
  const spend = allowance();
  outline.ringOf.forEach((ring, s) => {
    renumbered.push(ringOf.length);
    const between = ring < 0 ? [] : pointsFor(outline, s, edges, spend).slice(0, -1);
    for (const [x, y] of [outline.xy.subarray(2 * s, 2 * s + 2), ...between]) {
      xy.push(x, y);
      ringOf.push(ring);
      vertexOf.push(outline.vertexOf[s]);
    }
  });
  renumbered.push(ringOf.length);
  return {
    ...outline,
    model: MODELS[edges],
    xy: Float64Array.from(xy),
    ringOf: Int32Array.from(ringOf),
    vertexOf: Int32Array.from(vertexOf),
    ringStarts: outline.ringStarts.map((start) => renumbered[start]),
    chainStarts: outline.chainStarts.map((start) => renumbered[start]),
    roundings: null,
  };
}

const known = /* @__PURE__ */ new WeakMap<FlatFence, Record<string, Outline>>();

/** A polygon's outline under the given model, to be compared with another. Kept for as long as the fence is. */
export function outlineAs(area: FlatFence, edges: Edges, unrolled: boolean): Outline {
  const flat = area[FLAT_SHAPE];
  const outlines = known.get(area) ?? {};
  known.set(area, outlines);
  return (outlines[edges + unrolled] ??=
    edges !== flat.settings.edges
      ? redrawn(outlineAs(area, flat.settings.edges, unrolled), edges)
      : unrolled
        ? layOut(flat, { unrolled })
        : area.outlines[0]);
}
