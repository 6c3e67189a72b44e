import type { Bounds } from '../base/types';
import { circleBounds, outlineBounds } from '../edges/bounds';
import { outlinesOf } from '../edges/lay-out';
import { MODELS } from '../edges/model';
import { shapeOfBatch, type Batch } from '../input/shape-list';
import { FlatFence } from './fence';

/** Bounds round a shape of a batch, perhaps with room to spare. Most need only a look at the vertices. */
export function roughBounds(batch: Batch, slot: number): Bounds | null {
  const { xy, ringStarts, partStarts, circle, box, settings } = batch.flat;
  if (circle) return circleBounds(circle, settings);
  if (batch.flat.members) return new FlatFence(batch.flat).bounds;
  const [start, end] = [slot, slot + 1].map((at) => 2 * ringStarts[partStarts[batch.firstParts[at]]]);
  if (start === end) return null;
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = start; at < end; at += 2) {
    west = Math.min(west, xy[at]);
    east = Math.max(east, xy[at]);
    south = Math.min(south, xy[at + 1]);
    north = Math.max(north, xy[at + 1]);
  }
  const { spherical, bulge } = MODELS[settings.edges];
  if (!spherical) return [west, south, east, north];
  const reach = bulge * (east - west) ** 2;
  const isPlain = !box && west > -180 && east < 180 && east - west < 90 && south - reach > -90 && north + reach < 90;
  return isPlain ? [west, south - reach, east, north + reach] : outlineBounds(outlinesOf(shapeOfBatch(batch, slot)));
}
