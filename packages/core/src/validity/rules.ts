import type { SourceFence } from '../fence/fence';
import { listFrom } from '../input/list';
import { optionError } from '../input/options';
import { readPoint } from '../input/point';
import { edgeAt, SOURCE, vertexAt, type Source } from '../input/flat-shape';
import { areaOf } from '../measure/area';
import { storedFeature } from '../fence/stored';
import { findEscape, findOverlap, type Conflict } from '../relations/relate';
import type { EdgeRef, Position, Problem } from '../base/types';
import { problem } from './problems';
import type { ReadyRules } from './read-rules';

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
    !listFrom(found).every((one) => typeof one?.code === 'string' && typeof one.message === 'string')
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
