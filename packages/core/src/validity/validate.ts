import { RingfenceError } from '../base/errors';
import { FlatFence } from '../fence/fence';
import { readOptions } from '../input/options';
import { isObject } from '../input/point';
import { refuseProjected } from '../input/foreign';
import { readMembers, type BadVertexListener } from '../input/shape';
import { vertexAt, type FlatShape } from '../input/flat-shape';
import { featuresWithArea } from '../input/structure';
import type { FenceOptions, Position, Problem, Rules, Shape, Validation } from '../base/types';
import { lostZoneProblems, noZoneProblem, staleCircleProblems } from './features';
import { geometryProblems } from './geometry';
import { isError, problem, reworded } from './problems';
import { prepareRules, readRules, type ReadyRules } from './read-rules';
import { contentProblems, needsFence, placeProblems, vertexCountProblems } from './rules';

const MAX_PROBLEMS = 100;

/** One more than will be reported, which tells whether there are more. */
export const searchLimit = ({ maxProblems }: Rules<unknown>): number => (maxProblems ?? MAX_PROBLEMS) + 1;

/** Takes a step of reading. If that finds the coordinates unusable, it becomes a problem. */
function tryReading<T>(read: () => T, problems: Problem[]): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RingfenceError) || error.code !== 'invalid-coordinate') throw error;
    problems.push(problem('invalid-coordinate', [0, 0], [], error.message));
    return undefined;
  }
}

/** Reads a shape's members, and adds its unusable vertices to `problems`. Returns none for an unusable circle. */
export function readToJudge(shape: unknown, options: unknown, problems: Problem[], limit: number): FlatShape[] {
  const bad: number[] = [];
  const onBadVertex: BadVertexListener = (error, vertex, edge) => {
    if (bad.length >= limit) return;
    bad.push(vertex);
    problems.push(problem('invalid-coordinate', [0, 0], [edge()], error().message));
  };
  const members = tryReading(() => readMembers(shape, options, onBadVertex), problems) ?? [];
  if (members.length !== 1) return members;
  // A vertex without numbers is shown at a neighbour.
  const isShown = (position: Position): boolean => position.every(Number.isFinite);
  bad.forEach((vertex, i) => {
    problems[i].position = [0, -1, 1].map((step) => vertexAt(members[0], vertex + step)).find(isShown) ?? [0, 0];
  });
  return members;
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
    const flats = readToJudge(member, given, unreadable, limit);
    if (unreadable.length) return unreadable;
    const found = flats.flatMap((flat) => {
      const planar = flat.settings.edges === 'planar';
      prepared[+planar] ??= prepareRules(options, planar);
      return withRules(flat, geometryProblems(flat, limit), prepared[+planar], member);
    });
    return staleCircleProblems(member).concat(found);
  }

  const { type, features } = isObject(shape) ? (shape as Record<string, unknown>) : { type: null, features: null };
  if (type !== 'FeatureCollection' || !Array.isArray(features)) {
    return verdictOf(judge(shape).concat(lostZoneProblems(shape)), rules);
  }
  const problems: Problem[] = [];
  tryReading(() => refuseProjected(shape, given), problems);
  if (problems.length) return verdictOf(problems, rules);
  let [zones, errors] = [0, 0];
  for (const [feature, member] of featuresWithArea(features)) {
    zones++;
    for (const found of judge(member)) {
      problems.push({ ...found, feature });
      if (isError(found)) errors++;
    }
    if (errors >= limit) break;
  }
  for (let feature = 0; feature < features.length && problems.length < limit; feature++) {
    for (const found of lostZoneProblems(features[feature])) problems.push({ ...found, feature });
  }
  if (features.length && !zones && !problems.length) problems.push(noZoneProblem());
  return verdictOf(problems, rules);
}
