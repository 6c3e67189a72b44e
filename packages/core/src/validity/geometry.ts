import { isPoleRun, POLE_PAD, type Outline } from '../edges/outline';
import type { SegmentTree } from '../edges/segment-tree';
import { turnsDropped } from '../edges/steps';
import { edgeAt, sliceParts, vertexAt, type Source } from '../input/source';
import type { Problem } from '../types';
import { edgesOf, findMeetings } from './crossings';
import { isError, problem, type ProblemCode } from './problems';
import { disconnections, nestingProblems } from './topology';

function problemAt(code: ProblemCode, source: Source, vertex: number): Problem {
  return problem(code, vertexAt(source, vertex), [edgeAt(source, vertex)]);
}

/** A shape's edges, of which those between antipodes are added to `problems`. */
export function edgesToJudge(source: Source, problems: Problem[], open = false): SegmentTree {
  return edgesOf(source, { open, onAntipodal: (vertex) => problems.push(problemAt('antipodal-edge', source, vertex)) });
}

/** Whether a ring has three edges. Runs along a pole count, as in a world box, but cannot make a ring alone. */
function hasThreeEdges(outline: Outline, ring: number): boolean {
  const { ringOf, vertexOf, ringStarts } = outline;
  let edges = 0;
  let last = POLE_PAD;
  let hasLength = false;
  for (let s = ringStarts[ring]; s < ringStarts[ring + 1]; s++) {
    if (ringOf[s] < 0 || vertexOf[s] === POLE_PAD) continue;
    if (vertexOf[s] !== last) edges++;
    last = vertexOf[s];
    hasLength ||= !isPoleRun(outline, s);
    if (edges > 2 && hasLength) return true;
  }
  return false;
}

/** Warns of up to `limit` edges that another program might draw the other way round the globe. */
export function ambiguousEdges(source: Source, limit: number): Problem[] {
  const { xy, ringStarts, given, settings } = source;
  const found: Problem[] = [];
  if (given.antimeridian || source.box || settings.edges === 'planar' || settings.edges === 'geodesic') return found;
  for (let ring = 0; ring < ringStarts.length - 1; ring++) {
    for (let start = ringStarts[ring], end = ringStarts[ring + 1], a = start; a < end; a++) {
      const b = a + 1 < end ? a + 1 : start;
      if (Math.abs(xy[2 * b] - xy[2 * a]) <= 180 || !turnsDropped(source, ring, a, b)) continue;
      if (found.push(problemAt('ambiguous-edge', source, a)) >= limit) return found;
    }
  }
  return found;
}

/** The OGC verdict on one Polygon or MultiPolygon. Each stage needs those before it to have passed. */
function polygonProblems(source: Source, limit: number): Problem[] {
  const problems: Problem[] = [];
  const tree = edgesToJudge(source, problems);
  const { outline } = tree;
  if (problems.length) return problems;

  const { ringStarts } = source;
  for (let ring = 0; ring < ringStarts.length - 1 && problems.length < limit; ring++) {
    if (ringStarts[ring] < ringStarts[ring + 1] && !hasThreeEdges(outline, ring)) {
      problems.push(problemAt('too-few-vertices', source, ringStarts[ring]));
    }
  }
  if (problems.length) return problems;

  const { crossings, touches } = findMeetings(tree, limit);
  if (crossings.length) return crossings;

  const nesting = nestingProblems(tree, limit);
  return nesting.some(isError) ? nesting : [...nesting, ...disconnections(outline, touches)];
}

/** What is wrong with a shape's geometry. Stops looking once it has `limit` errors. */
export function geometryProblems(source: Source, limit: number): Problem[] {
  const { memberStarts } = source;
  if (!memberStarts) return polygonProblems(source, limit);
  // The members of a GeometryCollection may overlap.
  return memberStarts.slice(1).flatMap((end, member) => {
    const first = memberStarts[member];
    return polygonProblems(sliceParts(source, first, end), limit).map((found) => ({
      ...found,
      edges: found.edges.map((edge) => ({ ...edge, part: edge.part + first })),
    }));
  });
}
