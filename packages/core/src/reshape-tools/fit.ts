import type { FenceOptions } from '../base/types';
import type { Border } from '../drawing/off-border';
import type { FlatFence } from '../fence/fence';
import { mapRings } from '../painted/read-snapshot';
import type { RingsSnapshot } from '../painted/snapshot';
import type { EditorModel, ModelShape } from '../tools/editor/model';
import { fenceFor, reshaped } from '../tools/editor/model/features';
import { pulledIn, trespasses } from './pull-in';
import { withoutSlivers } from './slivers';
import { bordersNear, clipped, isVertexOf, styleFor } from './snapshots';

export const fenceOfShape = ({ snapshot }: ModelShape): FlatFence => fenceFor(snapshot);

export const styleIn = (model: EditorModel, fence: FlatFence): FenceOptions =>
  styleFor(fence, model.rules.surface.options);

/** The borders near `ground` that all of some shapes keep to, as what is made of them must. */
export function respectedBy(model: EditorModel, shapes: ModelShape[], ground = shapes.map(fenceOfShape)): Border[] {
  const fences = shapes.map(fenceOfShape);
  const near = bordersNear(model.rules.neighbours(shapes.map(({ id }) => id)), ground);
  return near.filter((border) => !fences.some((fence) => trespasses(fence, border)));
}

/** What the overlay made of `sources`, without slivers and exactly clear of the borders. Nothing, if nothing is left. */
export function fitted(made: RingsSnapshot, sources: FlatFence[], borders: Border[]): RingsSnapshot | undefined {
  const isOld = isVertexOf([...sources, ...borders.map(({ fence }) => fence)]);
  const clean = withoutSlivers(made, isOld);
  if (!clean.parts.length) return;
  return (pulledIn([clean], borders, isOld) ?? pulledIn([made], borders, isOld) ?? [clean])[0];
}

/** The part of a shape that is on the permitted side of every border, if there is any. */
export function trimmed(model: EditorModel, fence: FlatFence, all: Border[]): RingsSnapshot | undefined {
  const borders = bordersNear(all, [fence]);
  return fitted(clipped([fence], borders, styleIn(model, fence)), [], borders);
}

/** A shape with the overlay's rings. Vertices that remain keep their altitudes, and a circle stops being one. */
export function withRings(shape: ModelShape, snapshot: RingsSnapshot): ModelShape {
  const known = new Map([...(shape.altitudes?.keys() ?? [])].map((point) => [`${point}`, point]));
  const parts = shape.altitudes && mapRings(snapshot.parts, (ring) => ring.map((at) => known.get(`${at}`) ?? at));
  const { circle: _circle, pole: _pole, ...ringfence } = (shape.members.ringfence ?? {}) as Record<string, unknown>;
  const members = { ...shape.members, ringfence };
  return reshaped({ ...shape, members }, parts ? { ...snapshot, parts } : snapshot, 'polygon');
}
