import { optionError } from '../input/options';
import { tryPointInto } from '../input/point';
import { MAX_LONGITUDE } from '../input/shape';
import { vertexAt, type Source } from '../input/flat-shape';
import type { EdgeRef, FenceOptions, Position, Problem, Rules, Shape, Validation } from '../base/types';
import { geometryProblems } from './geometry';
import { localCheck, type Corner } from './local-check';
import { problem } from './problems';
import { prepareRules, readRules } from './read-rules';
import { needsFence, vertexCountProblems } from './rules';
import { readToJudge, searchLimit, verdictOf, withRules } from './validate';

export interface VertexRef {
  part: number;
  ring: number;
  vertex: number;
}

/** The corner at a vertex, and the vertices that move with it: in a closed ring the first and the last are one. */
function cornerAt(source: Source, at: VertexRef): [Corner, number[]] {
  const ring = source.partStarts[at.part] + at.ring;
  const [start, end] = source.ringStarts.slice(ring, ring + 2);
  const isIndex = [at.ring, at.vertex].every((index) => Number.isInteger(index) && index >= 0);
  if (!(isIndex && ring < source.partStarts[at.part + 1] && start + at.vertex < end)) {
    throw optionError('The vertex', at, 'one of the shape');
  }
  const isClosed = end - start > 1 && String(vertexAt(source, start)) === String(vertexAt(source, end - 1));
  const count = end - start - +isClosed;
  const [before, vertex, after] = [-1, 0, 1].map((step) => start + ((at.vertex + step + count) % count));
  return [[before, vertex, after], isClosed && vertex === start ? [start, end - 1] : [vertex]];
}

/**
 * For a drag: a function that gives what `validate` would with one vertex moved. It mostly looks at the two edges that
 * move and their surroundings alone. Area, `within`, `avoid` and `custom` rules still read the whole shape.
 */
export function vertexValidator(
  shape: Shape,
  options: (FenceOptions & Rules) | undefined,
  at: VertexRef,
): (position: Position) => Validation {
  const limit = searchLimit(readRules(options));
  const unreadable: Problem[] = [];
  const source = readToJudge(shape, options, unreadable, limit);
  if (!source) return () => verdictOf(unreadable, readRules(options));
  const planar = source.settings.edges === 'planar';
  const rules = prepareRules(options, planar);
  const [corner, moving] = cornerAt(source, at);
  const known = unreadable.length ? undefined : geometryProblems(source, limit);
  const check = known && !source.box && known.length < limit ? localCheck(source, known, corner) : undefined;
  const counted = vertexCountProblems(source, rules);
  const isMoving = ({ part, ring, edge }: EdgeRef): boolean =>
    moving.includes(source.ringStarts[source.partStarts[part] + ring] + edge);
  const stillUnreadable = unreadable.filter(({ edges }) => !edges.some(isMoving));
  const read = new Float64Array(2);

  return (position) => {
    if (!tryPointInto(position, planar, read, 0) || (!planar && Math.abs(read[0]) > MAX_LONGITUDE)) {
      const shown = position.every(Number.isFinite) ? position : vertexAt(source, corner[0]);
      const edges = [{ part: at.part, ring: at.ring, edge: at.vertex }];
      return verdictOf([...stillUnreadable, problem('invalid-coordinate', shown, edges)], rules);
    }
    if (stillUnreadable.length) return verdictOf(stillUnreadable, rules);
    const geometry = check?.(position);
    if (geometry && !needsFence(rules)) return verdictOf([...geometry, ...counted], rules);
    const moved = { ...source, xy: source.xy.slice(), box: false };
    for (const vertex of moving) moved.xy.set(position, 2 * vertex);
    return verdictOf(withRules(moved, geometry ?? geometryProblems(moved, limit), rules, shape), rules);
  };
}
