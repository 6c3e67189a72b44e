import type { Layer, LayerEvent, Map as LeafletMap } from 'leaflet';
import { all, identityOf, type DrawingChecks, type Unsubscribe } from '../../../../core/src/adapter';
import { listen } from '../map';

/** Undoes a hook. What has `gone` from the map in mid-drag is never released, so its edit is decided now. */
export type Unhook = (gone?: boolean) => void;

/** A drawing plugin. It is found through the map alone, so it need not be loaded yet, or ever. */
export interface DrawingPlugin {
  /** The map's events for the start and the end of a drawing. */
  drawEvents: string;
  /** Hooks the drawing that is under way, if there is one. */
  hookDrawing(map: LeafletMap, checks: DrawingChecks): Unsubscribe[];
  /** Hooks a layer that the tool edits, or edits by. */
  hookLayer(layer: Layer, checks: DrawingChecks): Unhook | undefined;
}

/** Offers a tool each drawing, and every layer that is on the map, now or later, until that goes. */
export function hookTool(map: LeafletMap, tool: DrawingPlugin, checks: DrawingChecks): Unsubscribe {
  const hooked = new Map<object, Unhook>();
  let unhookDrawing = all(...tool.hookDrawing(map, checks));
  function offer(layer: Layer): void {
    const unhook = !hooked.has(identityOf(layer)) && tool.hookLayer(layer, checks);
    if (unhook) hooked.set(identityOf(layer), unhook);
  }
  map.eachLayer(offer);
  return all(
    listen<LayerEvent>(map, 'layeradd', ({ layer }) => offer(layer)),
    listen<LayerEvent>(map, 'layerremove', ({ layer }) => {
      hooked.get(identityOf(layer))?.(true);
      hooked.delete(identityOf(layer));
    }),
    listen(map, tool.drawEvents, () => {
      unhookDrawing();
      checks.stop();
      unhookDrawing = all(...tool.hookDrawing(map, checks));
    }),
    () => {
      hooked.forEach((unhook) => unhook());
      unhookDrawing();
    },
  );
}
