import { clamp } from '../../base/arithmetic';
import { layOut, outlinesOf } from '../../edges/lay-out';
import { needsUnrolling } from '../../edges/steps';
import { alone, forShape, shapeOfBatch, type Batch } from '../../input/shape-list';
import { MAX_VERTICES } from '../../input/structure';
import { OutlineLocator, type Schedule } from './locator';

/** The grids that many shapes share, one for each meaning of "inside", and the shapes that fit none. */
export interface Layers {
  /** Each answers the lowest index that holds a point, plus 1, or else 0. */
  grids: OutlineLocator[];
  /** Circles, wide boxes, masks wider than the world, and shapes too vast for a grid's arithmetic. */
  loose: number[];
}

/**
 * The first grid is built at once, so it is very coarse and soon gives way. Neighbours leave little open ground, so
 * they get a finer grid than one fence does, unless it would be huge.
 */
const sharedSchedule = (edges: number): Schedule => ({
  scans: 0,
  visits: Math.ceil(edges / 8),
  coarseCellsPerEdge: Math.min(0.004, 2000 / edges),
  fineCellsPerEdge: clamp(2e6 / edges, 4, 24),
});

const split = (batch: Batch): Batch[] => batch.indexes.map((index, i) => alone(shapeOfBatch(batch, i), index));

/** Batches with the same options as one, in the order of their shapes. */
function joined(batches: Batch[]): Batch {
  if (batches.length === 1) return batches[0];
  const shapes = batches.flatMap(split).sort((a, b) => a.indexes[0] - b.indexes[0]);
  const { given, settings } = shapes[0].flat;
  const xy = new Float64Array(shapes.reduce((sum, { flat }) => sum + flat.xy.length, 0));
  const [ringStarts, partStarts, firstParts] = [[0], [0], [0]];
  for (const { flat } of shapes) {
    const [vertex, ring] = [ringStarts.at(-1)!, partStarts.at(-1)!];
    xy.set(flat.xy, 2 * vertex);
    for (const start of flat.ringStarts.slice(1)) ringStarts.push(vertex + start);
    for (const start of flat.partStarts.slice(1)) partStarts.push(ring + start);
    firstParts.push(partStarts.length - 1);
  }
  return {
    flat: { xy, ringStarts, partStarts, given, settings },
    indexes: shapes.map(({ indexes }) => indexes[0]),
    firstParts,
  };
}

function locatorFor(batch: Batch): OutlineLocator {
  const { flat, indexes, firstParts } = batch;
  const owners: number[] = [];
  indexes.forEach((index, i) => {
    for (let part = firstParts[i]; part < firstParts[i + 1]; part++) owners.push(index + 1);
  });
  // Laying the shapes out one by one finds the one at fault, and its own numbers for the edge.
  const onAntipodal = (): void =>
    indexes.forEach((index, i) => forShape(index, () => outlinesOf(shapeOfBatch(batch, i))));
  const outline = layOut(flat, { onAntipodal });
  return new OutlineLocator(outline, sharedSchedule(outline.ringOf.length), owners);
}

export function layersOf(batches: Batch[]): Layers {
  const layers: Layers = { grids: [], loose: [] };
  const open = new Map<string, { batches: Batch[]; vertices: number }>();

  function close(alike: Batch[]): void {
    const batch = joined(alike);
    if (!batch.flat.xy.length) return;
    const locator = locatorFor(batch);
    if (locator.grid) layers.grids.push(locator);
    else for (const index of batch.indexes) layers.loose.push(index);
  }

  function add(batch: Batch): void {
    const { flat, indexes } = batch;
    const { xy, settings } = flat;
    if (flat.box) {
      // A narrow box is the ring of its corners. One that is wide or crosses 180° has rules of its own.
      const isRing = settings.edges === 'planar' || (xy[0] <= xy[2] && xy[2] - xy[0] < 180);
      return isRing ? add({ ...batch, flat: { ...flat, box: false } }) : void layers.loose.push(indexes[0]);
    }
    if (flat.circle || flat.members || needsUnrolling(flat)) {
      return indexes.length > 1 ? split(batch).forEach(add) : void layers.loose.push(indexes[0]);
    }
    const key = `${settings.edges} ${settings.antimeridian} ${settings.fillRule} ${settings.pole}`;
    let layer = open.get(key);
    if (!layer || layer.vertices + xy.length / 2 > MAX_VERTICES) {
      if (layer) close(layer.batches);
      open.set(key, (layer = { batches: [], vertices: 0 }));
    }
    layer.batches.push(batch);
    layer.vertices += xy.length / 2;
  }

  batches.forEach(add);
  for (const layer of open.values()) close(layer.batches);
  return layers;
}
