import { samePosition } from '../arithmetic';
import { RingfenceError } from '../errors';
import { circle } from '../fence';
import { readShape } from '../input/shape';
import { slotOf } from '../input/source';
import { storedFeature, type StoredFeature } from '../measure/stored';
import type { Position, Problem, Rules, Shape, Validation } from '../types';
import { vertexValidator } from '../validity/moved-vertex';
import { validateNewEdge } from '../validity/new-edge';
import { isValid, reworded } from '../validity/problems';
import { validate } from '../validity/validate';
import { nestRings } from './nesting';
import { projectedDiscFigure } from './projected-figure';
import { densify, projectVertex, type Projection } from './projection';
import type { RingsSketch, Sketch, Surface } from './sketch';

/** For each part that is judged, where its rings stand in the sketch. */
type Grouping = { part: number; ring: number }[][];

type Parts = Position[][][];

const PLANE = { edges: 'planar' } as const;

/** For steps that only prepare a shape. If a vertex stops them, validating the shape as it is will say why. */
function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof RingfenceError && /invalid-coordinate|antipodal-edge/.test(error.code))) throw error;
  }
}

const mapRings = <T>(parts: Parts, change: (ring: Position[]) => T): T[][] => parts.map((rings) => rings.map(change));

const projected = (parts: Parts, projection: Projection): Parts =>
  mapRings(parts, (ring) => ring.map((vertex) => projectVertex(projection, vertex)));

function groupingOf({ parts, grouped, options, projection }: RingsSketch): Grouping {
  const given = parts.map((rings, part) => rings.map((_, ring) => ({ part, ring })));
  const places = given.flat();
  if (grouped || places.length < 2) return given;
  const nested = attempt(() =>
    projection
      ? nestRings(projected(parts, projection).flat(), { ...PLANE, fillRule: options.fillRule })
      : nestRings(parts.flat(), options),
  );
  return nested?.map((rings) => rings.map((i) => places[i])) ?? given;
}

const regroup = ({ parts }: RingsSketch, grouping: Grouping): Parts =>
  grouping.map((places) => places.map(({ part, ring }) => parts[part][ring]));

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

/** Gives problems the sketch's own ring numbers, and only then their wording, which may speak of those. */
function present(result: Validation, { messages }: Rules, grouping?: Grouping, anyWinding?: boolean): Validation {
  const problems = result.problems
    .filter(({ code }) => !anyWinding || code !== 'hole-winding')
    .map((found) => ({ ...found, edges: found.edges.map((at) => ({ ...at, ...grouping?.[at.part][at.ring] })) }))
    .map((found) => reworded(found, messages));
  return { ...result, problems };
}

const unworded = (rules: Rules): Rules => ({ ...rules, messages: undefined });

/** A sketch as a shape that the core reads. */
function shapeOf(sketch: Sketch): Shape {
  if ('parts' in sketch) return regroup(sketch, groupingOf(sketch));
  if ('box' in sketch) return sketch.box;
  const { center, radius, options, projection } = sketch;
  const read = () =>
    projection ? projectedDiscFigure(center, radius, options, projection).toFence() : circle(center, radius, options);
  return attempt(read) ?? [[center]];
}

/** `validate` for a shape as its map paints it. Bad geometry is reported, never thrown. */
export function judge(sketch: Sketch, rules: Rules): Validation {
  const { options, projection } = sketch;
  if (!('parts' in sketch)) {
    // A disc in a projection is judged as a polygon, whose vertices and edges are not the user's.
    const result = validate(shapeOf(sketch), { ...rules, ...options, ...(projection && { maxVertices: undefined }) });
    if (projection) for (const problem of result.problems) problem.edges = [];
    return result;
  }
  const grouping = groupingOf(sketch);
  const [parts, plain] = [regroup(sketch, grouping), unworded(rules)];
  const result = judgeProjected(parts, sketch, plain) ?? validate(parts, { ...plain, ...options });
  return present(result, rules, grouping, sketch.anyWinding);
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

/** The one vertex in which two sets of rings differ, if that is all. */
function movedVertex(a: Parts, b: Parts): [part: number, ring: number, vertex: number] | undefined {
  const sizes = (parts: Parts): string => JSON.stringify(mapRings(parts, (ring) => ring.length));
  if (sizes(a) !== sizes(b)) return;
  let moved: [number, number, number] | undefined;
  for (const [part, rings] of a.entries()) {
    for (const [ring, points] of rings.entries()) {
      const others = b[part][ring];
      for (let vertex = 0; points !== others && vertex < points.length; vertex++) {
        if (samePosition(points[vertex], others[vertex])) continue;
        if (moved) return;
        moved = [part, ring, vertex];
      }
    }
  }
  return moved;
}

/** `judge` for the states that a shape passes through in one drag. While only one vertex moves, it is fast. */
export function judgeChanges(before: Sketch, rules: Rules): (sketch: Sketch) => Validation {
  let base = before;
  let fast: { key: string; at(position: Position): Validation } | undefined;

  function prepare(sketch: RingsSketch, [part, ring, vertex]: number[]): (position: Position) => Validation {
    const grouping = groupingOf(sketch);
    const isMoved = (place: Grouping[0][0]): boolean => place.part === part && place.ring === ring;
    const inPart = grouping.findIndex((places) => places.some(isMoved));
    const at = { part: inPart, ring: grouping[inPart].findIndex(isMoved), vertex };
    const check = vertexValidator(regroup(sketch, grouping), { ...unworded(rules), ...sketch.options }, at);
    return (position) => present(check(position), rules, grouping, sketch.anyWinding);
  }

  return (sketch) => {
    if ('parts' in sketch && 'parts' in base && !sketch.projection) {
      const moved = movedVertex(base.parts, sketch.parts);
      if (moved) {
        if (fast?.key !== String(moved)) fast = { key: String(moved), at: prepare(base, moved) };
        const result = fast.at(sketch.parts[moved[0]][moved[1]][moved[2]]);
        // Moving a vertex can change which ring lies in which, and so cure what looks like a fault.
        const mayRegroup =
          !sketch.grouped &&
          result.problems.some(({ code }) => /hole-outside|nested-holes|overlapping-parts/.test(code));
        return mayRegroup ? judge(sketch, rules) : result;
      }
    }
    [base, fast] = [sketch, undefined];
    return judge(sketch, rules);
  };
}

/** A sketch in the stored format. An unusable vertex is written as it is. */
export function featureOf(sketch: Sketch): StoredFeature {
  const { options, projection } = sketch;
  let shape = shapeOf(sketch);
  if (projection && 'parts' in sketch) {
    const follow = (ring: Position[]) => densify(ring, projection, options.edges === 'planar');
    shape = attempt(() => mapRings(shape as Parts, follow)) ?? shape;
  }
  return storedFeature(readShape(shape, options, () => {}));
}
