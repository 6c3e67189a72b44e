import L from 'leaflet';
import 'leaflet-draw';
import '@geoman-io/leaflet-geoman-free';
import type { Driver } from '../contract/driver';

/**
 * Starts a guard, and leaves leaflet-draw and Geoman each in the middle of a drawing and of a drag. `lasting` outlives
 * the map, so a hook that stayed on it would keep the map alive.
 */
export async function useDrawingTools(driver: Driver, map: any, lasting: any): Promise<{ remove(): void }[]> {
  const guard = driver.functions.validateDrawing(map, { minArea: 1 });
  const phases = new Set<string>();
  guard.on('validate', ({ phase }) => phases.add(phase));
  const expectPhase = (phase: string, work: () => void): void => {
    phases.clear();
    work();
    if (!phases.has(phase)) throw new Error(`The guard did not hear of the ${phase} in ${work}`);
  };
  /** Drags the handle that `enable` adds first, releases it, and takes hold of it again. */
  function dragHandle(enable: () => void): void {
    const added: any[] = [];
    const note = ({ layer }): unknown => layer instanceof L.Marker && added.push(layer);
    map.on('layeradd', note);
    enable();
    map.off('layeradd', note);
    const types = ['movestart', 'dragstart', 'drag'];
    expectPhase('edit', () => [...types, 'dragend'].forEach((type) => added[0].fire(type)));
    types.forEach((type) => added[0].fire(type));
  }

  lasting.addTo(map);
  dragHandle(() => lasting.editing.enable());
  dragHandle(() => lasting.pm.enable());
  const drawer = new (L as any).Draw.Polygon(map);
  drawer.enable();
  expectPhase('vertex', () => drawer.addVertex(map.getCenter()));
  map.pm.enableDraw('Polygon', { snappable: false });
  expectPhase('vertex', () => map.fire('click', { latlng: map.getCenter() }));

  // Neither tool clears up after itself when its map goes, so an application switches them off first.
  const remove = map.remove;
  map.remove = () => {
    drawer.disable();
    map.pm.disableDraw();
    lasting.editing.disable();
    lasting.pm.disable();
    return remove.call(map);
  };
  return [guard];
}
