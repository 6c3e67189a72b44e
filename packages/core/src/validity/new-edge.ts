import { FlatFence } from '../fence/fence';
import { readShape } from '../input/shape';
import type { FenceOptions, Position, Problem, Rules } from '../base/types';
import { findMeetings } from './crossings';
import { edgesToJudge } from './geometry';
import { reworded } from './problems';
import { prepareRules, type ReadyRules } from './read-rules';
import { placeProblems, vertexCountProblems } from './rules';
import { readToJudge } from './validate';

function newEdgeProblems(points: Position[], options: FenceOptions & Rules, rules: ReadyRules): Problem[] {
  const problems: Problem[] = [];
  const [flat] = readToJudge(points, options, problems, Infinity);
  if (!flat || problems.length || !points.length) return problems;

  const edge = points.length - 2;
  const tree = edgesToJudge(flat, problems, { open: true });
  if (problems.length) return problems;
  const { crossings } = findMeetings(tree, Infinity);
  const edges = edge < 0 ? [] : [{ part: 0, ring: 0, edge }];
  // There and back again, the edge is a ring without area.
  const line = new FlatFence(readShape(points.slice(-2), options));
  return [
    ...crossings.filter((crossing) => crossing.edges.some((ref) => ref.edge === edge)),
    ...vertexCountProblems(flat, rules),
    ...placeProblems(line, rules, true).map((found) => ({ ...found, edges })),
  ];
}

/** What is wrong with the last vertex and edge of an open path, such that no further vertex could cure it. */
export function validateNewEdge(points: Position[], options: FenceOptions & Rules = {}): Problem[] {
  const rules = prepareRules(options, options.edges === 'planar');
  return newEdgeProblems(points, options, rules).map((found) => reworded(found, rules.messages));
}
