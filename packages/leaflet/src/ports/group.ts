import type { CRS, LayerGroup } from 'leaflet';
import type { GroupPort, Listing } from '../../../core/src/adapter';
import { mapOf } from '../internals';
import { isForeign, watchLayerChanges } from '../shapes/changes';
import { isArea, layersIn, type AreaLayer } from '../shapes/kinds';
import { customProjectionOf, discProjectionOf, paintingOf } from '../shapes/painting';

function list(group: LayerGroup): Listing<AreaLayer> {
  const groups = new Set<LayerGroup>();
  const members = layersIn(group, groups).filter(isArea);
  const holders = [...groups];
  const hasForeign = holders.some(isForeign);
  return { members, holders, isStale: () => hasForeign };
}

/** `crs` is assumed for the group's layers that are on no map. Under a custom projection a layer has no bounds. */
export function groupPort(group: LayerGroup, crs: CRS | undefined): GroupPort<AreaLayer> | undefined {
  if (customProjectionOf(crs) || discProjectionOf(crs)) return;
  return {
    list: () => list(group),
    follow(members) {
      // A removal that began before the setters were wrapped would end unnoticed.
      if (members.some((layer) => mapOf(layer)?.hasLayer(layer) === false)) return false;
      watchLayerChanges();
      return true;
    },
    // A layer on another kind of map has other units, and other bounds once it leaves that map.
    admit: (layer) => paintingOf(mapOf(layer)?.options.crs ?? crs).edges === paintingOf(crs).edges,
  };
}
