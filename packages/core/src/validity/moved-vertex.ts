import { optionError } from '../input/options';
import { tryPointInto } from '../input/point';
import { MAX_LONGITUDE } from '../input/shape';
import { vertexAt, type FlatShape } from '../input/flat-shape';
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
function cornerAt(flat: FlatShape, at: VertexRef): [Corner, number[]] {
  const ring = flat.partStarts[at.part] + at.ring;
  const [start, end] = flat.ringStarts.slice(ring, ring + 2);
  const isIndex = [at.ring, at.vertex].every((index) => Number.isInteger(index) && index >= 0);
  if (!(isIndex && ring < flat.partStarts[at.part + 1] && start + at.vertex < end)) {
    throw optionError('The vertex', at, 'one of the shape');
  }
  const isClosed = end - start > 1 && String(vertexAt(flat, start)) === String(vertexAt(flat, end - 1));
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
  const [flat] = readToJudge(shape, options, unreadable, limit);
  if (!flat) return () => verdictOf(unreadable, readRules(options));
  const planar = flat.settings.edges === 'planar';
  const rules = prepareRules(options, planar);
  const [corner, moving] = cornerAt(flat, at);
  const known = unreadable.length ? undefined : geometryProblems(flat, limit);
  const check = known && !flat.box && known.length < limit ? localCheck(flat, known, corner) : undefined;
  const counted = vertexCountProblems(flat, rules);
  const isMoving = ({ part, ring, edge }: EdgeRef): boolean =>
    moving.includes(flat.ringStarts[flat.partStarts[part] + ring] + edge);
  const stillUnreadable = unreadable.filter(({ edges }) => !edges.some(isMoving));
  const read = new Float64Array(2);

  return (position) => {
    if (!tryPointInto(position, planar, read, 0) || (!planar && Math.abs(read[0]) > MAX_LONGITUDE)) {
      const shown = position.every(Number.isFinite) ? position : vertexAt(flat, corner[0]);
      const edges = [{ part: at.part, ring: at.ring, edge: at.vertex }];
      return verdictOf([...stillUnreadable, problem('invalid-coordinate', shown, edges)], rules);
    }
    if (stillUnreadable.length) return verdictOf(stillUnreadable, rules);
    const geometry = check?.(position);
    if (geometry && !needsFence(rules)) return verdictOf([...geometry, ...counted], rules);
    const moved = { ...flat, xy: flat.xy.slice(), box: false };
    for (const vertex of moving) moved.xy.set(position, 2 * vertex);
    return verdictOf(withRules(moved, geometry ?? geometryProblems(moved, limit), rules, shape), rules);
  };
}
