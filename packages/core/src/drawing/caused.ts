// Tells the faults that an edit causes from those that the shape had already, seen or hidden.
import type { Position, Problem, Rules } from '../base/types';
import { fenceOf } from '../fence/fence';
import { attempt, featureOf, PLANE } from '../painted/read-snapshot';
import type { ShapeSnapshot } from '../painted/snapshot';
import { neighbourFinder } from '../relations/neighbours';
import { isError, reworded } from '../validity/problems';
import { prepareRules } from '../validity/read-rules';
import { contentProblems, placeProblems } from '../validity/rules';
import { judge, judgeNewEdge } from './judge';

/** Validation stops at the first of these stages that finds an error. `custom` comes after them all. */
const STAGES = [
  /^invalid-coordinate$/,
  /^(antipodal-edge|max-vertices)$/,
  /^too-few-vertices$/,
  /^self-intersection$/,
  /^(hole-outside|nested-holes|overlapping-parts)$/,
  /^disconnected-interior$/,
  /^/,
];
/** Up to this stage, one ring's fault hides those of the others. */
const UNUSABLE_RING = 2;
/** The rules that can be asked of a shape whose edges cross. */
const MEASURED = /^(m..-area|outside-limit|overlaps-fence)$/;

const stageOf = ({ code }: Problem): number => STAGES.findIndex((stage) => stage.test(code));
const partsOf = (shape: ShapeSnapshot): Position[][][] => ('parts' in shape ? shape.parts : []);
const cornersOf = (shape: ShapeSnapshot): Position[][] =>
  partsOf(shape).flatMap((rings) => rings.flat().map((corner) => [corner]));
const edgesOf = (shape: ShapeSnapshot): Position[][] =>
  partsOf(shape).flatMap((rings) => rings.flatMap((ring) => ring.map((end, i) => [ring.at(i - 1)!, end])));

/** The paths of one list that the other lacks. */
function pathsNotIn(paths: Position[][], others: Position[][]): Position[][] {
  const known = new Set(others.map(String));
  return paths.filter((path) => !known.has(String(path)));
}

/** The corner that an edit inserts, if that is all it does. */
export function insertedCorner(before: ShapeSnapshot, after: ShapeSnapshot): Position | undefined {
  const [old, next] = [before, after].map(cornersOf);
  const added = pathsNotIn(next, old);
  return next.length === old.length + 1 && added.length === 1 ? added[0][0] : undefined;
}

/** Every error, whatever `maxProblems` says, or a low limit would hide their growth. */
export const allErrors = (shape: ShapeSnapshot, rules: Rules): Problem[] =>
  judge(shape, { ...rules, maxProblems: 100_000 }).problems.filter(isError);

/** The limits of area and place that the shape kept before, or kept at the corners and edges that have changed. */
function newlyBroken(before: ShapeSnapshot, after: ShapeSnapshot, rules: Rules, wasSound: boolean): Problem[] {
  const { within, avoid = [], minArea, maxArea, tolerance } = prepareRules(rules, after.options.edges === 'planar');
  if (!(within || avoid.length || minArea || maxArea !== undefined)) return [];
  const [was, now] = [before, after].map((shape) => attempt(() => fenceOf(featureOf(shape))));
  if (!was || !now) return [];

  function strays(rule: Rules, pathsOf: typeof edgesOf): boolean {
    const [old, next] = [before, after].map(pathsOf);
    const gone = pathsNotIn(old, next);
    const trespasses = (path: Position[]) => judgeNewEdge(path, after, rule).length;
    // Where nothing or everything was replaced, there is no sound place to compare with.
    if (!gone.length || gone.length === old.length) return false;
    return !gone.some(trespasses) && pathsNotIn(next, old).some(trespasses);
  }

  const places = [{ within }, ...neighbourFinder(avoid)(now).map((other) => ({ avoid: [other] }))];
  // The lobes of a crossed ring cancel out, so its area is known only to lie between their sum and that of its box.
  const most = wasSound || !was.bounds ? was : fenceOf(was.bounds, was.planar ? PLANE : {});
  const sizes = contentProblems(now, { minArea, maxArea }, {}).filter(({ code }) =>
    code === 'max-area'
      ? !contentProblems(most, { maxArea }, {}).length
      : !contentProblems(was, { minArea }, {}).length && judge(after, {}).valid,
  );
  return places
    .flatMap((place) => {
      const rule = { ...place, tolerance };
      return placeProblems(now, rule).filter(() => {
        const [old] = placeProblems(was, rule);
        // An edge has to cross a neighbour that the shape encloses, to get it out.
        return !old || (old.edges.length && (strays(rule, cornersOf) || strays(rule, edgesOf)));
      });
    })
    .concat(sizes)
    .map((found) => reworded({ ...found, edges: [] }, rules.messages));
}

/** The errors that an edit causes, given those that validation finds before and after it. */
export function causedErrors(
  [before, earlier]: [ShapeSnapshot, Problem[]],
  [after, errors]: [ShapeSnapshot, Problem[]],
  rules: Rules,
): Problem[] {
  if (!earlier.length) return errors;
  const isGeometric = ({ code }: Problem): boolean => code !== 'max-vertices';
  const reached = earlier.filter(isGeometric).reduce((stage, found) => Math.min(stage, stageOf(found)), Infinity);

  function isCaused(found: Problem): boolean {
    const { code, edges, position } = found;
    const count = (list: Problem[]): number => list.filter((other) => other.code === code).length;
    if (MEASURED.test(code)) return false;
    if (!isGeometric(found) && cornersOf(after).length > cornersOf(before).length) return true;
    if (stageOf(found) <= reached) return count(errors) > count(earlier);
    // It was hidden, unless it is a hole that its shell held until now.
    const shell = code === 'hole-outside' && partsOf(before)[edges[0].part]?.[0];
    return !!shell && !!attempt(() => fenceOf([shell], before.options).contains(position));
  }

  const oneOfEach = new Map(errors.map((found) => [found.code, found]));
  const wasSound = reached >= STAGES.length - 1;
  const caused = [...oneOfEach.values()].filter(isCaused).concat(newlyBroken(before, after, rules, wasSound));
  const unusable = errors.flatMap((found) => (stageOf(found) <= UNUSABLE_RING ? found.edges : []));
  if (caused.length || !unusable.length) return caused;

  const [was, now] = [before, after].map((shape): [ShapeSnapshot, Problem[]] => {
    const parts = partsOf(shape).map((rings, p) =>
      rings.map((points, r) => (unusable.some(({ part, ring }) => part === p && ring === r) ? [] : points)),
    );
    const rest = { ...shape, parts };
    return [rest, allErrors(rest, { ...rules, custom: undefined })];
  });
  return cornersOf(now[0]).length < cornersOf(after).length ? causedErrors(was, now, rules) : [];
}
