import { slotOf } from '../input/flat-shape';
import type { Position, Problem, Rules, Validation } from '../base/types';
import { validateNewEdge } from '../validity/new-edge';
import { isValid, reworded } from '../validity/problems';
import { validate } from '../validity/validate';
import { densify } from '../edges/projection';
import type { ShapeSnapshot, Surface } from '../painted/snapshot';
import {
  attempt,
  groupingOf,
  mapRings,
  PLANE,
  projected,
  regroup,
  shapeOf,
  type Grouping,
  type Parts,
} from '../painted/read-snapshot';

/**
 * Judges edges that are straight in a projection. Their geometry is judged in its plane, exactly. Rules that speak of
 * the ground are then asked of densified rings, whose edge numbers are led back to the given ones.
 */
function judgeProjected(
  parts: Parts,
  { options, projection }: Surface,
  rules: Rules,
  isOpen = false,
): Validation | undefined {
  const plane = projection && attempt(() => projected(parts, projection));
  if (!plane) return;
  const { maxVertices, ...others } = rules;
  const onPlane = { ...PLANE, maxVertices, maxProblems: rules.maxProblems };
  const result = isOpen ? resultOf(validateNewEdge(plane[0][0], onPlane)) : validate(plane, onPlane);
  for (const problem of result.problems) problem.position = projection.unproject(problem.position);
  if (!result.valid) return result;

  const starts: number[][][] = mapRings(parts, () => []);
  const dense = parts.map((rings, p) =>
    rings.map((ring, r) => densify(ring, projection, options.edges === 'planar', starts[p][r])),
  );
  const onGround = { ...others, ...options };
  let ground: Validation;
  if (isOpen) {
    // The new edge is now many, and each is asked as a path of its own.
    const [first, last] = [starts[0][0].at(-2) ?? 0, starts[0][0].at(-1)!];
    let problems: Problem[] = [];
    for (let i = first; i <= last && !problems.length; i++) {
      problems = validateNewEdge(dense[0][0].slice(Math.max(first, i - 1), i + 1), onGround);
    }
    for (const edge of problems.flatMap(({ edges }) => edges)) edge.edge = first;
    ground = resultOf(problems);
  } else {
    ground = validate(dense, onGround);
  }
  for (const problem of ground.problems) {
    problem.edges = problem.edges.map((at) => ({ ...at, edge: slotOf(starts[at.part][at.ring], at.edge) }));
  }
  return ground;
}

const resultOf = (problems: Problem[]): Validation => ({
  valid: isValid(problems),
  problems,
  truncated: false,
});

/** Gives problems the snapshot's own ring numbers, and only then their wording, which may speak of those. */
export function present(
  result: Validation,
  { messages }: Rules,
  grouping?: Grouping,
  anyWinding?: boolean,
): Validation {
  const problems = result.problems
    .filter(({ code }) => !anyWinding || code !== 'hole-winding')
    .map((found) => ({ ...found, edges: found.edges.map((at) => ({ ...at, ...grouping?.[at.part][at.ring] })) }))
    .map((found) => reworded(found, messages));
  return { ...result, problems };
}

export const unworded = (rules: Rules): Rules => ({ ...rules, messages: undefined });

/** `validate` for a shape as its map paints it. Bad geometry is reported, never thrown. */
export function judge(snapshot: ShapeSnapshot, rules: Rules): Validation {
  const { options, projection } = snapshot;
  if (!('parts' in snapshot)) {
    // A disc in a projection is judged as a polygon, whose vertices and edges are not the user's.
    const result = validate(shapeOf(snapshot), { ...rules, ...options, ...(projection && { maxVertices: undefined }) });
    if (projection) for (const problem of result.problems) problem.edges = [];
    return result;
  }
  const grouping = groupingOf(snapshot);
  const [parts, plain] = [regroup(snapshot, grouping), unworded(rules)];
  const result = judgeProjected(parts, snapshot, plain) ?? validate(parts, { ...plain, ...options });
  return present(result, rules, grouping, snapshot.anyWinding);
}

/** The results for the members of a group as one, like those for the features of a collection. */
export function judgeEach<T>(members: T[], judgeOne: (member: T) => Validation, maxProblems = 100): Validation {
  const results = members.map(judgeOne);
  const problems = results.flatMap((result, feature) => result.problems.map((problem) => ({ ...problem, feature })));
  return {
    valid: results.every(({ valid }) => valid),
    problems: problems.slice(0, maxProblems),
    truncated: problems.length > maxProblems || results.some(({ truncated }) => truncated),
  };
}

/** The faults of the last vertex and edge of an open path that no further vertex could cure. */
export function judgeNewEdge(points: Position[], surface: Surface, rules: Rules): Problem[] {
  const result = judgeProjected([[points]], surface, unworded(rules), true);
  return result ? present(result, rules).problems : validateNewEdge(points, { ...rules, ...surface.options });
}
