import type { LatLng, Layer, LayerEvent, Map as LeafletMap } from 'leaflet';
import type { Unsubscribe } from '../../../core/src/ui/map-port';
import { all } from '../../../core/src/ui/subscriptions';
import { listen } from '../map-port';

/** A marker that is an editor's handle. */
export interface Firing {
  fire(type: string): unknown;
  getLatLng(): LatLng;
}

/** Undoes a hook. What has `gone` from the map in mid-drag is never released, so its edit is decided now. */
export type Unhook = (gone?: boolean) => void;

/** Offers `hook` every layer that is on the map, now or later, and undoes its work when the layer goes. */
export function hookLayers(map: LeafletMap, hook: (layer: Layer) => Unhook | undefined): Unsubscribe {
  const hooked = new Map<Layer, Unhook>();
  function offer(layer: Layer): void {
    const unhook = hooked.has(layer) ? undefined : hook(layer);
    if (unhook) hooked.set(layer, unhook);
  }
  map.eachLayer(offer);
  return all(
    listen<LayerEvent>(map, 'layeradd', ({ layer }) => offer(layer)),
    listen<LayerEvent>(map, 'layerremove', ({ layer }) => {
      hooked.get(layer)?.(true);
      hooked.delete(layer);
    }),
    () => hooked.forEach((unhook) => unhook()),
  );
}
