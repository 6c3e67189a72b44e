import type { LayoutOptions } from '../edges/lay-out';
import { POLE_PAD, type Outline } from '../edges/outline';
import type { SegmentTree } from '../edges/segment-tree';
import { edgeAt, sliceParts, vertexAt, type FlatShape } from '../input/flat-shape';
import type { Problem } from '../base/types';
import { edgesOf, findMeetings } from './crossings';
import { isError, problem, type ProblemCode } from './problems';
import { disconnections, nestingProblems } from './topology';

function problemAt(code: ProblemCode, flat: FlatShape, vertex: number): Problem {
  return problem(code, vertexAt(flat, vertex), [edgeAt(flat, vertex)]);
}

/** A shape's edges, of which those between antipodes are added to `problems`. */
export function edgesToJudge(flat: FlatShape, problems: Problem[], options: LayoutOptions): SegmentTree {
  return edgesOf(flat, {
    ...options,
    onAntipodal: (vertex) => problems.push(problemAt('antipodal-edge', flat, vertex)),
  });
}

/** Whether a ring has three edges. Runs along a pole count, as in a world box, but cannot make a ring alone. */
function hasThreeEdges(outline: Outline, ring: number): boolean {
  const { xy, model, ringOf, vertexOf, ringStarts } = outline;
  let edges = 0;
  let last = POLE_PAD;
  let hasLength = false;
  for (let s = ringStarts[ring]; s < ringStarts[ring + 1]; s++) {
    if (ringOf[s] < 0 || vertexOf[s] === POLE_PAD) continue;
    if (vertexOf[s] !== last) edges++;
    last = vertexOf[s];
    hasLength ||= !model.spherical || Math.abs(xy[2 * s + 1] + xy[2 * s + 3]) < 180;
    if (edges > 2 && hasLength) return true;
  }
  return false;
}

/** The OGC verdict on the rings of one Polygon or MultiPolygon. Each stage needs those before it to have passed. */
function ringProblems(tree: SegmentTree, limit: number): Problem[] {
  const { outline } = tree;
  const { flat } = outline;
  const problems: Problem[] = [];
  const { ringStarts } = flat;
  for (let ring = 0; ring < ringStarts.length - 1 && problems.length < limit; ring++) {
    if (ringStarts[ring] < ringStarts[ring + 1] && !hasThreeEdges(outline, ring)) {
      problems.push(problemAt('too-few-vertices', flat, ringStarts[ring]));
    }
  }
  if (problems.length) return problems;

  const { crossings, touches } = findMeetings(tree, limit);
  if (crossings.length) return crossings;

  const nesting = nestingProblems(tree, limit);
  return nesting.some(isError) ? nesting : [...nesting, ...disconnections(outline, touches)];
}

/** Also warns of up to `limit` edges that another program might draw the other way round the globe. */
function polygonProblems(flat: FlatShape, limit: number): Problem[] {
  const antipodal: Problem[] = [];
  const ambiguous: Problem[] = [];
  const isSettled = flat.given.antimeridian || flat.box || flat.settings.edges === 'geodesic';
  function onTurned(vertex: number): void {
    if (!isSettled && ambiguous.length < limit) ambiguous.push(problemAt('ambiguous-edge', flat, vertex));
  }
  const tree = edgesToJudge(flat, antipodal, { onTurned });
  return antipodal.length ? antipodal : ringProblems(tree, limit).concat(ambiguous);
}

/** What is wrong with a shape's geometry, warnings included. Stops looking once it has `limit` errors. */
export function geometryProblems(flat: FlatShape, limit: number): Problem[] {
  const { memberStarts } = flat;
  if (!memberStarts) return polygonProblems(flat, limit);
  // The members of a GeometryCollection may overlap.
  return memberStarts.slice(1).flatMap((end, member) => {
    const first = memberStarts[member];
    return polygonProblems(sliceParts(flat, first, end), limit).map((found) => ({
      ...found,
      edges: found.edges.map((edge) => ({ ...edge, part: edge.part + first })),
    }));
  });
}
