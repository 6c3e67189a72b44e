import type { CRS, LayerGroup } from 'leaflet';
import { LARGE_GROUP, MemberIndex, type Listing } from '../../../core/src/adapter';
import { mapOf } from '../internals';
import { isForeign } from '../shapes/changes';
import { isArea, layersIn, type AreaLayer } from '../shapes/kinds';
import { paintLayer } from '../shapes/painted';
import { customProjectionOf, discProjectionOf, paintingOf } from '../shapes/painting';

const indexes = new WeakMap<LayerGroup, [CRS | undefined, MemberIndex<AreaLayer>]>();

function list(group: LayerGroup): Listing<AreaLayer> {
  const groups = new Set<LayerGroup>();
  const members = layersIn(group, groups).filter(isArea);
  const holders = [...groups];
  const hasForeign = holders.some(isForeign);
  return { members, holders, isStale: () => hasForeign };
}

/** The index of a large group. `crs` is assumed for its layers that are on no map. */
export function groupIndex(group: LayerGroup, crs: CRS | undefined): MemberIndex<AreaLayer> | undefined {
  const known = indexes.get(group);
  if (known && known[0] === crs) return known[1];
  if (customProjectionOf(crs) || discProjectionOf(crs)) return;
  const listing = list(group);
  if (listing.members.length < LARGE_GROUP) return;
  const { edges } = paintingOf(crs);
  const index = new MemberIndex<AreaLayer>(
    {
      planar: edges === 'planar',
      list: () => list(group),
      figureOf: (layer) => paintLayer(layer, undefined, crs),
      // A layer on another kind of map has other units, and other bounds once it leaves that map.
      admit: (layer) => paintingOf(mapOf(layer)?.options.crs ?? crs).edges === edges,
    },
    listing,
  );
  indexes.set(group, [crs, index]);
  return index;
}
