import { feature } from 'topojson-client';
import { show } from '../../base/errors';
import { isObject } from '../../input/point';
import { checkDepth, unreadable } from '../limits';
import type { Item, Properties, Reading } from '../reading';
import { listOf } from '../values/columns';

/** How many vertices some arcs unfold to. A small file can name one long arc a million times. */
function verticesOf(part: unknown, arcs: unknown[], depth: number): number {
  checkDepth(depth, 'TopoJSON');
  if (typeof part === 'number') return (arcs[part < 0 ? ~part : part] as unknown[] | undefined)?.length ?? 0;
  if (!isObject(part)) return 0;
  if (!Array.isArray(part)) return verticesOf(part.geometries ?? part.arcs, arcs, depth + 1);
  return part.reduce((sum: number, member) => sum + verticesOf(member, arcs, depth + 1), 0);
}

function layersOf(objects: Properties, reading: Reading): unknown[] {
  const names = Object.keys(objects);
  const { layer } = reading.options;
  if (layer !== undefined && names.includes(layer)) return [objects[layer]];
  if (layer !== undefined && names.length > 1)
    throw unreadable(`The TopoJSON file has no layer ${show(layer)}. It has ${listOf(names)}.`);
  if (names.length > 1)
    reading.note('converted', `Several layers were joined: ${listOf(names)}. The option layer chooses one.`);
  return Object.values(objects);
}

export function* itemsOfTopology(topology: Properties, reading: Reading): Generator<Item> {
  const { objects, arcs = [] } = topology;
  if (!isObject(objects) || !Array.isArray(arcs))
    throw unreadable('The TopoJSON file lacks its objects or arcs. Export it again.');
  for (const layer of layersOf(objects, reading)) {
    reading.checkRoom(verticesOf(layer, arcs, 0));
    for (const object of isObject(layer) && Array.isArray(layer.geometries) ? layer.geometries : [layer]) {
      const item: Item = { geometry: null, properties: object?.properties, id: object?.id };
      try {
        // Inside a collection, a collection stays one feature.
        const wrapped = { type: 'GeometryCollection' as const, geometries: [object] };
        item.geometry = feature(topology as never, wrapped).features[0].geometry;
      } catch {
        item.fault = 'its arcs are missing or damaged';
      }
      yield item;
    }
  }
}
