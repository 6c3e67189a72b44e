import { RingfenceError } from '../errors';
import { fenceOf, type SourceFence } from '../fence';
import { optionError, optionsObject, readOptions } from '../input/options';
import { isObject, readPoint } from '../input/point';
import { edgeAt, isFence, SOURCE, vertexAt, type Source } from '../input/source';
import { areaOf } from '../measure/area';
import { storedFeature } from '../measure/stored';
import { findEscape, findOverlap, type Conflict } from '../relations/relate';
import type { EdgeRef, Position, Problem, Rules } from '../types';
import { problem } from './problems';

type Check = [test: (value: unknown) => boolean, wanted: string];

const AREA: Check = [(value) => typeof value === 'number' && value >= 0, 'a number, 0 or more'];
const COUNT: Check = [
  (value) => value === Infinity || (Number.isInteger(value) && (value as number) > 0),
  'a whole number, 1 or more',
];
const CHECKS: Record<keyof Rules, Check> = {
  minArea: AREA,
  maxArea: AREA,
  maxVertices: COUNT,
  maxProblems: COUNT,
  within: [isObject, 'a shape'],
  avoid: [(value) => Array.isArray(value) && value.every(isObject), 'a list of shapes'],
  custom: [(value) => typeof value === 'function', 'a function'],
  messages: [
    (value) =>
      isObject(value) &&
      !Array.isArray(value) &&
      Object.values(value).every((text) => /^(str|fun|und)/.test(typeof text)),
    'an object of strings or functions, by problem code',
  ],
};

export const RULE_NAMES: string[] = /* @__PURE__ */ Object.keys(CHECKS);

/** The rules that were given, checked, and nothing else. */
export function readRules<S>(options: Rules<S> | null | undefined): Rules<S> {
  const all: Record<string, unknown> = optionsObject(options);
  const rules: Record<string, unknown> = {};
  for (const [name, [test, wanted]] of Object.entries(CHECKS)) {
    if (all[name] == null) continue;
    if (!test(all[name])) throw optionError(name, all[name], wanted);
    rules[name] = all[name];
  }
  const { minArea = 0, maxArea = Infinity } = rules as Rules;
  if (minArea > maxArea) throw optionError('minArea', minArea, `no more than maxArea, ${maxArea}`);
  return rules;
}

/** Rules whose shapes have been read. */
export type ReadyRules = Rules<SourceFence>;

/** Reads the rules' shapes with the caller's options. A `Fence` keeps its own, and with them its indexes. */
export function prepareRules(options: Rules | undefined, planar: boolean): ReadyRules {
  const { within, avoid, ...rules } = readRules(options);
  const given = { ...readOptions(options), ...(planar && { edges: 'planar' }) };
  function read(shape: unknown, name: string): SourceFence {
    try {
      return fenceOf(shape, isFence(shape) ? {} : given);
    } catch (error) {
      // Unnamed, the fault would seem to be that of the shape being judged.
      throw error instanceof RingfenceError ? new RingfenceError(error.code, `${name}: ${error.message}`) : error;
    }
  }
  return {
    ...rules,
    within: within && read(within, 'within'),
    avoid: avoid?.map((shape, i) => read(shape, `avoid[${i}]`)),
  };
}

function firstPosition(source: Source): Position {
  return source.circle ? [...source.circle.center] : source.xy.length ? vertexAt(source, 0) : [0, 0];
}

/** The vertices at both ends of each edge that has length. Closing and repeated vertices start none. */
function* realEdges({ xy, ringStarts }: Source): Generator<[number, number]> {
  for (let ring = 0; ring < ringStarts.length - 1; ring++) {
    const start = ringStarts[ring];
    for (let a = start; a < ringStarts[ring + 1]; a++) {
      const b = a + 1 < ringStarts[ring + 1] ? a + 1 : start;
      if (xy[2 * a] !== xy[2 * b] || xy[2 * a + 1] !== xy[2 * b + 1]) yield [a, b];
    }
  }
}

/** Counts vertices as a person sees them: without closing and repeated ones. */
export function vertexCountProblems(source: Source, { maxVertices = Infinity }: ReadyRules): Problem[] {
  if (source.xy.length / 2 <= maxVertices) return [];
  let count = 0;
  for (const [vertex] of realEdges(source)) {
    if (++count > maxVertices) {
      return [problem('max-vertices', vertexAt(source, vertex), [], `At most ${maxVertices} are allowed.`)];
    }
  }
  return [];
}

/** The edges that a conflict names, and those with an end on the wrong side of the other shape. */
function edgesAtFault(shape: SourceFence, other: SourceFence, { vertices }: Conflict, wrongSide: string): EdgeRef[] {
  const source = shape[SOURCE];
  const named = new Set(vertices);
  const isStray = (vertex: number): boolean => other.locate(vertexAt(source, vertex)) === wrongSide;
  return [...realEdges(source)]
    .filter((ends) => named.has(ends[0]) || ends.some(isStray))
    .map(([start]) => edgeAt(source, start));
}

/** Checks `within` and `avoid`. With `isLine`, a shape needs no area to break `avoid`. */
export function placeProblems(shape: SourceFence, { within, avoid = [] }: ReadyRules, isLine = false): Problem[] {
  const problems: Problem[] = [];
  const escape = within && findEscape(within, shape);
  if (escape) problems.push(problem('outside-limit', escape.position, edgesAtFault(shape, within, escape, 'outside')));
  for (const other of avoid) {
    const overlap = findOverlap(other, shape, isLine);
    if (overlap)
      problems.push(problem('overlaps-fence', overlap.position, edgesAtFault(shape, other, overlap, 'inside')));
  }
  return problems;
}

function areaText(area: number, planar: boolean, digits: number): string {
  const [value, unit] = planar ? [area, ''] : area < 1e6 ? [area, ' m²'] : [area / 1e6, ' km²'];
  return value.toLocaleString('en-US', { maximumSignificantDigits: digits }) + unit;
}

function areaProblems(shape: SourceFence, { minArea = 0, maxArea = Infinity }: ReadyRules): Problem[] {
  if (!minArea && maxArea === Infinity) return [];
  const area = areaOf(shape);
  if (area >= minArea && area <= maxArea) return [];
  const isSmall = area < minArea;
  const texts = (digits: number): string[] =>
    [area, isSmall ? minArea : maxArea].map((value) => areaText(value, shape.planar, digits));
  // A near miss takes more digits to tell from the limit.
  let digits = 4;
  while (digits < 17 && new Set(texts(digits)).size < 2) digits++;
  const [actual, limit] = texts(digits);
  const detail = `Its area is ${actual} and must be at ${isSmall ? 'least' : 'most'} ${limit}.`;
  return [problem(isSmall ? 'min-area' : 'max-area', firstPosition(shape[SOURCE]), [], detail)];
}

function customProblems(shape: SourceFence, { custom }: ReadyRules, feature: object): Problem[] {
  const source = shape[SOURCE];
  const found = custom?.({ ...storedFeature(source), ...feature }) ?? [];
  if (
    !Array.isArray(found) ||
    !found.every((one) => typeof one?.code === 'string' && typeof one.message === 'string')
  ) {
    throw optionError('What custom returned', found, 'a list of { code, message }');
  }
  return found.map(({ code, message, position, severity }) => ({
    code,
    severity: severity === 'warning' ? severity : 'error',
    message,
    position: position ? readPoint(position, shape.planar, `the position of "${code}"`) : firstPosition(source),
    edges: [],
  }));
}

/** Whether any rule needs more than the shape's vertices. */
export function needsFence({ minArea, maxArea, within, avoid, custom }: ReadyRules): boolean {
  return Boolean(minArea || maxArea !== undefined || within || avoid?.length || custom);
}

/** The rules that have a meaning only for valid geometry. `feature` has the `id` and `properties` for `custom`. */
export function contentProblems(shape: SourceFence, rules: ReadyRules, feature: object): Problem[] {
  return [...areaProblems(shape, rules), ...customProblems(shape, rules, feature)];
}
