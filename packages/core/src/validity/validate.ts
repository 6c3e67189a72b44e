import { RingfenceError } from '../base/errors';
import { FlatFence } from '../fence/fence';
import { readOptions } from '../input/options';
import { isObject } from '../input/point';
import { readShape } from '../input/shape';
import { vertexAt, type FlatShape } from '../input/flat-shape';
import { featuresWithArea } from '../input/structure';
import type { FenceOptions, Position, Problem, Rules, Shape, Validation } from '../base/types';
import { geometryProblems } from './geometry';
import { isError, problem, reworded } from './problems';
import { prepareRules, readRules, type ReadyRules } from './read-rules';
import { contentProblems, needsFence, placeProblems, vertexCountProblems } from './rules';

const MAX_PROBLEMS = 100;

/** One more than will be reported, which tells whether there are more. */
export const searchLimit = ({ maxProblems = MAX_PROBLEMS }: Rules<unknown>): number => maxProblems + 1;

/** Reads a shape, and adds its unusable vertices to `problems`. Gives nothing for an unusable circle. */
export function readToJudge(
  shape: unknown,
  options: unknown,
  problems: Problem[],
  limit: number,
): FlatShape | undefined {
  const bad: number[] = [];
  let flat: FlatShape;
  try {
    flat = readShape(shape, options, (error, vertex, edge) => {
      if (bad.length >= limit) return;
      bad.push(vertex);
      problems.push(problem('invalid-coordinate', [0, 0], [edge()], error().message));
    });
  } catch (error) {
    if (!(error instanceof RingfenceError) || error.code !== 'invalid-coordinate') throw error;
    problems.push(problem('invalid-coordinate', [0, 0], [], error.message));
    return undefined;
  }
  // A vertex without numbers is shown at a neighbour.
  const isShown = (position: Position): boolean => position.every(Number.isFinite);
  bad.forEach((vertex, i) => {
    problems[i].position = [0, -1, 1].map((step) => vertexAt(flat, vertex + step)).find(isShown) ?? [0, 0];
  });
  return flat;
}

/** Adds the rules' problems to those of the geometry. `shape` lends its `id` and `properties` to `custom`. */
export function withRules(flat: FlatShape, geometry: Problem[], rules: ReadyRules, shape: unknown): Problem[] {
  const problems = [...geometry, ...vertexCountProblems(flat, rules)];
  if (!needsFence(rules) || geometry.some(({ code }) => code === 'antipodal-edge')) return problems;
  const area = new FlatFence(flat);
  const { id, properties } = isObject(shape) && shape.type === 'Feature' ? shape : ({} as Record<string, unknown>);
  const feature = { ...(id !== undefined && { id }), ...(isObject(properties) && { properties }) };
  return problems.concat(
    placeProblems(area, rules),
    geometry.some(isError) ? [] : contentProblems(area, rules, feature),
  );
}

/** The result for these problems: errors first, so that no warning crowds one out. */
export function verdictOf(problems: Problem[], rules: Rules<unknown>): Validation {
  const errors = problems.filter(isError);
  const count = searchLimit(rules) - 1;
  const reported = errors.concat(problems.filter((found) => !isError(found))).slice(0, count);
  return {
    valid: !errors.length,
    problems: reported.map((found) => reworded(found, rules.messages)),
    truncated: problems.length > count,
  };
}

/**
 * Whether a shape is a valid polygon by OGC Simple Features, under its edge model, and keeps the rules. Open rings are
 * accepted. Bad geometry is reported, never thrown. Each feature of a collection is judged alone.
 */
export function validate(shape: Shape, options?: FenceOptions & Rules): Validation {
  const given = readOptions(options);
  const rules = readRules(options);
  const limit = searchLimit(rules);
  const prepared: ReadyRules[] = [];

  function judge(member: unknown): Problem[] {
    const unreadable: Problem[] = [];
    const flat = readToJudge(member, given, unreadable, limit);
    if (!flat || unreadable.length) return unreadable;
    const planar = flat.settings.edges === 'planar';
    return withRules(
      flat,
      geometryProblems(flat, limit),
      (prepared[+planar] ??= prepareRules(options, planar)),
      member,
    );
  }

  const { type, features } = isObject(shape) ? (shape as Record<string, unknown>) : { type: null, features: null };
  if (type !== 'FeatureCollection' || !Array.isArray(features)) return verdictOf(judge(shape), rules);
  const problems: Problem[] = [];
  let errors = 0;
  for (const [feature, member] of featuresWithArea(features)) {
    for (const found of judge(member)) {
      problems.push({ ...found, feature });
      if (isError(found)) errors++;
    }
    if (errors >= limit) break;
  }
  return verdictOf(problems, rules);
}
