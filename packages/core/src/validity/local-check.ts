import { contact, CROSS, meetingPoint, TOUCH } from '../edges/contact';
import { layOut } from '../edges/lay-out';
import { sweptArea, type Outline } from '../edges/outline';
import { edgeAt, flatRing, vertexAt, type FlatShape } from '../input/flat-shape';
import { stubOfRing } from '../fence/locate/beside';
import { OUTSIDE, scan } from '../fence/locate/scan';
import type { Position, Problem } from '../base/types';
import { crossingOf, edgesOf } from './crossings';
import { isError } from './problems';

/** A vertex by its number in the shape: the starts of the edges into it and out of it, and where the second ends. */
export type Corner = [before: number, vertex: number, after: number];

/** The problems of the geometry after a move, or nothing where the two edges that moved do not tell. */
export type LocalCheck = (position: Position) => Problem[] | undefined;

/** Whether edges between these points stay clear of the antimeridian and the poles. */
function isPlain({ model, wraps }: Outline, points: Position[]): boolean {
  if (!model.spherical) return true;
  const xs = points.map(([x]) => x);
  const isOnMap = points.every(([x, y]) => Math.abs(x) < 180 && Math.abs(y) < 90);
  return wraps && isOnMap && Math.max(...xs) - Math.min(...xs) < 179;
}

/** Prepares to judge moves of one vertex, from all that is `known` to be wrong with the shape before them. */
export function localCheck(flat: FlatShape, known: Problem[], corner: Corner): LocalCheck | undefined {
  const errors = known.filter(isError);
  if (flat.memberStarts || errors.some(({ code }) => code !== 'self-intersection')) return undefined;

  const tree = edgesOf(flat);
  const { outline } = tree;
  const { xy, ringOf, vertexOf, ringStarts } = outline;
  const [a, old, b] = corner.map((vertex) => vertexAt(flat, vertex));
  const own = [0, 1].map((piece) => vertexOf.findIndex((start, s) => start === corner[piece] && ringOf[s] >= 0));
  const lay = (points: Position[], open: boolean): Outline => layOut(flatRing(points, flat), { open });
  const endsAt = (s: number, [x, y]: Position): boolean =>
    [s, s + 1].some((i) => xy[2 * i] === x && xy[2 * i + 1] === y);

  /** The crossings of the two edges by way of a position. Nothing if they merely touch something, which takes more. */
  function crossingsVia(position: Position): Problem[] | undefined {
    if (!isPlain(outline, [a, old, b, position])) return undefined;
    const path = lay([a, position, b], true);
    if (path.ringOf.length !== 3 || contact(path, 0, path, 1) > TOUCH) return undefined;
    const crossings: Problem[] = [];
    for (const piece of [0, 1]) {
      let joints = 0;
      for (const s of tree.near(path, piece)) {
        const met = own.includes(s) ? 0 : contact(outline, s, path, piece);
        if (met === CROSS) {
          crossings.push(crossingOf(flat, corner[piece], vertexOf[s], meetingPoint(outline, s, path, piece)));
        } else if (met && !(met === TOUCH && endsAt(s, piece ? b : a) && ++joints === 1)) {
          return undefined;
        }
      }
    }
    return crossings;
  }
  if (!crossingsVia(old)) return undefined;

  const moved = corner.slice(0, 2).map((vertex) => JSON.stringify(edgeAt(flat, vertex)));
  const stays = ({ edges }: Problem): boolean => !edges.some((edge) => moved.includes(JSON.stringify(edge)));
  const staying = errors.filter(stays);
  const ambiguous = known.filter(({ code }) => code === 'ambiguous-edge');
  const ring = ringOf[own[0]];
  const others = outline.partOfRing.flatMap((_, other) => (other === ring ? [] : (stubOfRing(outline, other) ?? [])));
  const area = others.length && sweptArea(outline, ringStarts[ring], ringStarts[ring + 1]);

  /** Without meeting anything, edges can still jump over another ring or turn their own inside out. */
  function changesNesting(position: Position): boolean {
    const passed = lay([a, position, b, old], false);
    const change = sweptArea(passed, 0, passed.ringOf.length);
    const mayFlip = !(Math.abs(change) < Math.abs(area) / 2) || (outline.wraps && Math.abs(area) > 4);
    return mayFlip || others.some(({ x, y }) => scan(passed, x, y) !== OUTSIDE);
  }

  return (position) => {
    const crossings = crossingsVia(position);
    if (!crossings) return undefined;
    if (staying.length || crossings.length) return [...staying, ...crossings, ...ambiguous];
    // A shape that this move mends has not been judged beyond its crossings yet, and a warning moves with its edge.
    return !known.every(stays) || (others.length && changesNesting(position)) ? undefined : known;
  };
}
