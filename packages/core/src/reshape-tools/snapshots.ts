// The overlay's operations on the editor's snapshots.
import type { FenceOptions, Position } from '../base/types';
import type { Border } from '../drawing/off-border';
import { BoundsIndex } from '../edges/bounds-index';
import type { FlatFence } from '../fence/fence';
import { FLAT_SHAPE } from '../input/flat-shape';
import { partsOfGeometry } from '../input/polygons';
import { mapRings } from '../painted/read-snapshot';
import type { RingsSnapshot } from '../painted/snapshot';
import { readAlone, styleOf, type Zone } from '../reshape/operands';
import { Overlay, type Operand } from '../reshape/overlay/overlay';
import type { Result } from '../reshape/overlay/results';
import { fenceFor } from '../tools/editor/model/features';
import { boundsOf } from '../tools/editor/model/nearness';

/** In metres: how far an edge of another model may move. */
const REDRAWN = 0.005;

const opened = ({ parts, options }: Result): RingsSnapshot => ({
  parts: mapRings(parts, (ring) => ring.slice(0, -1)),
  options,
  grouped: true,
});

export function snapshotOf({ geometry, ringfence }: Zone): RingsSnapshot {
  const { version: _, ...options } = ringfence;
  return opened({ parts: partsOfGeometry(geometry), options });
}

export const partsOf = (snapshot: RingsSnapshot): RingsSnapshot[] =>
  snapshot.parts.map((part) => ({ ...snapshot, parts: [part] }));

/** The options for what is made of a shape. A circle has no edges to keep, and takes the map's. */
export function styleFor(fence: FlatFence, { edges }: FenceOptions): FenceOptions {
  const flat = fence[FLAT_SHAPE];
  return { ...styleOf(flat), ...(flat.circle && edges && { edges }) };
}

/** A limit, and the other borders whose bounds meet those of any of the shapes. */
export function bordersNear(borders: Border[], shapes: FlatFence[]): Border[] {
  const index = new BoundsIndex(
    borders.map(({ fence }) => boundsOf(fence)),
    shapes[0].planar,
  );
  const near = new Set(shapes.map(boundsOf).flatMap((bounds) => (bounds ? index.touching(bounds) : [])));
  return borders.filter(({ side }, i) => side < 0 || near.has(i));
}

/** All that any of the shapes covers on the permitted side of every border. It is valid, whatever they are. */
export function clipped(shapes: FlatFence[], borders: Border[], style: FenceOptions): RingsSnapshot {
  const membersOf = (fence: FlatFence) => readAlone(fence, {});
  const inside = [shapes, ...borders.filter(({ side }) => side < 0).map(({ fence }) => [fence])];
  const operands: Operand[] = [
    ...inside.map((fences): Operand => ({ members: fences.flatMap(membersOf), circles: 'inside' })),
    { members: borders.flatMap(({ fence, side }) => (side > 0 ? membersOf(fence) : [])), circles: 'outside' },
  ];
  const overlay = new Overlay(operands, style, { tolerance: REDRAWN });
  return opened(overlay.where((cover) => cover.operands.length === inside.length && !cover.has(inside.length)));
}

/** Valid rings for the ground that broken ones cover. */
export function untangled(snapshot: RingsSnapshot): RingsSnapshot {
  const fence = fenceFor(snapshot);
  return clipped([fence], [], styleOf(fence[FLAT_SHAPE]));
}

/** Tells whether a position is exactly a vertex of one of the shapes. */
export function isVertexOf(shapes: FlatFence[]): (point: Position) => boolean {
  const keys = new Set<string>();
  for (const shape of shapes) {
    const { xy } = shape[FLAT_SHAPE];
    for (let i = 0; i < xy.length; i += 2) keys.add(`${xy[i]},${xy[i + 1]}`);
  }
  return (point) => keys.has(`${point}`);
}
