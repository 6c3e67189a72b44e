import type { FlatFence } from '../fence/fence';
import { listFrom } from '../input/list';
import { optionError } from '../input/options';
import { readPoint } from '../input/point';
import { edgeAt, FLAT_SHAPE, vertexAt, type FlatShape } from '../input/flat-shape';
import { areaOf } from '../measure/area';
import { storedFeature } from '../fence/stored';
import { neighbourFinder } from '../relations/neighbours';
import { findEscape, findOverlap, type Conflict } from '../relations/relate';
import type { Position, Problem } from '../base/types';
import { problem } from './problems';
import type { ReadyRules } from './read-rules';

function firstPosition(flat: FlatShape): Position {
  return flat.circle ? [...flat.circle.center] : flat.xy.length ? vertexAt(flat, 0) : [0, 0];
}

/** The vertices at both ends of each edge that has length. Closing and repeated vertices start none. */
function* realEdges({ xy, ringStarts }: FlatShape): Generator<[number, number]> {
  for (let ring = 0; ring < ringStarts.length - 1; ring++) {
    const start = ringStarts[ring];
    for (let a = start; a < ringStarts[ring + 1]; a++) {
      const b = a + 1 < ringStarts[ring + 1] ? a + 1 : start;
      if (xy[2 * a] !== xy[2 * b] || xy[2 * a + 1] !== xy[2 * b + 1]) yield [a, b];
    }
  }
}

/** Counts vertices as a person sees them: without closing and repeated ones. */
export function vertexCountProblems(flat: FlatShape, { maxVertices = Infinity }: ReadyRules): Problem[] {
  if (flat.xy.length / 2 <= maxVertices) return [];
  let count = 0;
  for (const [vertex] of realEdges(flat)) {
    if (++count > maxVertices) {
      return [problem('max-vertices', vertexAt(flat, vertex), [], `At most ${maxVertices} are allowed.`)];
    }
  }
  return [];
}

/** Checks `within` and `avoid`. With `isLine`, a shape needs no area to break `avoid`. */
export function placeProblems(
  shape: FlatFence,
  { within, avoid = [], tolerance = 0 }: ReadyRules,
  isLine = false,
): Problem[] {
  const flat = shape[FLAT_SHAPE];
  const problems: Problem[] = [];

  /** Blames the edges that a conflict names and, unless a tolerance may excuse them, those with an end astray. */
  function report(
    code: 'outside-limit' | 'overlaps-fence',
    other: FlatFence,
    wrongSide: string,
    conflict?: Conflict,
  ): void {
    if (!conflict) return;
    const named = new Set(conflict.vertices);
    const isStray = (vertex: number): boolean => tolerance <= 0 && other.locate(vertexAt(flat, vertex)) === wrongSide;
    const edges = [...realEdges(flat)].filter((ends) => named.has(ends[0]) || ends.some(isStray));
    problems.push(
      problem(
        code,
        conflict.position,
        edges.map(([start]) => edgeAt(flat, start)),
      ),
    );
  }

  if (within) report('outside-limit', within, 'outside', findEscape(within, shape, false, tolerance));
  for (const other of avoid.length ? neighbourFinder(avoid)(shape) : []) {
    report('overlaps-fence', other, 'inside', findOverlap(other, shape, isLine, false, tolerance));
  }
  return problems;
}

function areaText(area: number, planar: boolean, digits: number): string {
  const [value, unit] = planar ? [area, ''] : area < 1e6 ? [area, ' m²'] : [area / 1e6, ' km²'];
  return value.toLocaleString('en-US', { maximumSignificantDigits: digits }) + unit;
}

function areaProblems(shape: FlatFence, { minArea = 0, maxArea = Infinity }: ReadyRules): Problem[] {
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
  return [problem(isSmall ? 'min-area' : 'max-area', firstPosition(shape[FLAT_SHAPE]), [], detail)];
}

function customProblems(shape: FlatFence, { custom }: ReadyRules, feature: object): Problem[] {
  const flat = shape[FLAT_SHAPE];
  const found = custom?.({ ...storedFeature(flat), ...feature }) ?? [];
  if (
    !Array.isArray(found) ||
    !listFrom(found).every((one) => typeof one?.code === 'string' && typeof one.message === 'string')
  ) {
    throw optionError('What custom returned', found, 'a list of { code, message }');
  }
  return found.map(({ code, message, position, severity }) => ({
    code,
    severity: severity === 'warning' ? severity : 'error',
    message,
    position: position ? readPoint(position, shape.planar, `the position of "${code}"`) : firstPosition(flat),
    edges: [],
  }));
}

/** Whether any rule needs more than the shape's vertices. */
export function needsFence({ minArea, maxArea, within, avoid, custom }: ReadyRules): boolean {
  return Boolean(minArea || maxArea !== undefined || within || avoid?.length || custom);
}

/** The rules that have a meaning only for valid geometry. `feature` has the `id` and `properties` for `custom`. */
export function contentProblems(shape: FlatFence, rules: ReadyRules, feature: object): Problem[] {
  return [...areaProblems(shape, rules), ...customProblems(shape, rules, feature)];
}
