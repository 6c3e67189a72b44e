// Terra Draw shows an edit without the feature's id or its earlier geometry. To know how many errors a shape had, and
// which member of `avoid` it is, its last accepted form must be recognised from the vertices.
import { samePosition } from '../base/arithmetic';
import { fenceOf } from '../fence/fence';
import { isObject } from '../input/point';
import { isFence } from '../input/flat-shape';
import type { Fence, FenceOptions, Position, Rules, Shape } from '../base/types';

export interface KnownShape {
  id?: unknown;
  /** The Terra Draw mode that it belongs to. */
  mode?: unknown;
  rings: Position[][];
  /** The members of `avoid` that are this shape, as it is or as it was. */
  copies?: WeakSet<object>;
}

/** Tests whether a ring is at most one moved, inserted or deleted vertex away from `ring`. */
function oneVertexFrom(ring: Position[]): (other: Position[]) => boolean {
  const vertices = new Set(ring.map(String));
  return (other) => {
    if (Math.abs(other.length - ring.length) > 1) return false;
    const others = new Set(other.map(String));
    const shared = [...others].filter((vertex) => vertices.has(vertex)).length;
    return shared >= Math.max(vertices.size, others.size) - 1;
  };
}

/** How far the vertices have moved in all. */
const travel = (from: Position[], to: Position[]): number =>
  from.length === to.length ? from.reduce((sum, [x, y], i) => sum + Math.hypot(to[i][0] - x, to[i][1] - y), 0) : 0;

/** The known shape that `next` is one step of editing away from: by one vertex, or else the nearest moved whole. */
export function findEdited(known: KnownShape[], next: KnownShape, mayMoveWhole: boolean): KnownShape | undefined {
  const same = next.id === undefined ? undefined : known.find(({ id }) => id === next.id);
  if (same) return same;
  const [ring] = next.rings;
  const isNear = oneVertexFrom(ring);
  const peers = known.filter(({ id, mode }) => mode === next.mode && (id === undefined || next.id === undefined));
  let found = peers.filter(({ rings }) => isNear(rings[0]));
  if (!found.length && mayMoveWhole) found = peers.filter(({ rings }) => rings[0].length === ring.length);
  return found.sort((a, b) => travel(a.rings[0], ring) - travel(b.rings[0], ring))[0];
}

/** Whether a member of `avoid` is the shape itself. Once it is, it stays so while the shape moves on. */
export function isCopy(member: unknown, shape: KnownShape): boolean {
  if (!isObject(member)) return false;
  if (member.id !== undefined && member.id === shape.id) return true;
  const { coordinates } = isObject(member.geometry) ? member.geometry : member;
  const ring: unknown = Array.isArray(coordinates) && coordinates[0];
  const [own] = shape.rings;
  if (Array.isArray(ring) && ring.length === own.length && own.every((vertex, i) => samePosition(vertex, ring[i]))) {
    shape.copies ??= new WeakSet();
    shape.copies.add(member);
  }
  return !!shape.copies?.has(member);
}

/** Each feature of a collection stands alone, because one of them may be the shape being edited. */
const featuresIn = (shape: Shape): Shape[] =>
  isObject(shape) && Array.isArray(shape.features) ? shape.features : [shape];

/** Gives the rules with `avoid` as it is now, less a known shape. Each shape is read once; a bad one throws at once. */
export function rulesWithout(rules: Rules, options: FenceOptions): (edited?: unknown) => Rules {
  const fences = new WeakMap<object, Fence>();

  function read(shape: Shape): Shape {
    if (isFence(shape)) return shape;
    // Terra Draw's snapshots hold points and lines too, which only a collection skips.
    const whole = 'geometry' in shape ? { type: 'FeatureCollection', features: [shape] } : shape;
    if (!fences.has(shape)) fences.set(shape, fenceOf(whole, options));
    return fences.get(shape)!;
  }

  const within = rules.within && (isFence(rules.within) ? rules.within : fenceOf(rules.within, options));
  const now = (edited?: unknown): Rules => ({
    ...rules,
    within,
    avoid: rules.avoid
      ?.flatMap(featuresIn)
      .filter((member) => !edited || !isCopy(member, edited as KnownShape))
      .map(read),
  });
  now();
  return now;
}
