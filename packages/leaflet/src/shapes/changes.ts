import { LayerGroup, Path, type Layer, type LayerEvent } from 'leaflet';
import { IdentityMap, identityOf, noteChange, subscribe, type Unsubscribe } from '../../../core/src/adapter';
import { forgetReading } from './reading';

/** A group tells which layer came or went, if it knows. */
type Hook = (layer?: Layer, isIn?: boolean) => void;
type Method<T> = (this: T, ...args: never[]) => unknown;

const hooks = /* @__PURE__ */ new IdentityMap<object, Set<Hook>>();
const wrapped = new WeakSet<object>();
let isWatching = false;

function tell(target: Layer, layer?: Layer, isIn?: boolean): void {
  noteChange(target);
  const listeners = hooks.get(target);
  if (listeners) for (const hook of [...listeners]) if (listeners.has(hook)) hook(layer, isIn);
}

/** `before` runs first, and gives what is to run afterwards. */
function wrap<T>(prototype: T, name: keyof T, before: (target: T, first: never) => () => void): void {
  const original = prototype[name] as Method<T>;
  (prototype[name] as Method<T>) = function (...args) {
    const after = before(this, args[0]);
    const result = original.apply(this, args);
    after();
    return result;
  };
}

/**
 * Leaflet has no event for a change of shape. But every setter ends in `redraw`, on a map or off, as must an edit
 * in place, unless the layer is added to a map afterwards. A plain `LayerGroup` has no events either.
 * The setters are wrapped once, by the first call that keeps a shape.
 */
export function watchLayerChanges(): void {
  if (isWatching) return;
  isWatching = true;
  for (const name of ['redraw', 'onAdd'] as const) {
    wrap(Path.prototype, name, (path) => {
      forgetReading(path);
      noteChange(path);
      return () => tell(path);
    });
  }
  wrap(Path.prototype, 'setStyle', (path) => {
    const { fillRule } = path.options;
    return () => path.options.fillRule === fillRule || tell(path);
  });
  for (const name of ['addLayer', 'removeLayer'] as const) {
    wrap(LayerGroup.prototype, name, (group, given: Layer | number) => {
      const layer = typeof given === 'object' ? given : group.getLayer(given);
      // Also beforehand, for the application's listeners that run in between.
      noteChange(group);
      return () => tell(group, layer, name === 'addLayer');
    });
  }
}

/** Whether a group keeps its layers in its own way, as that of `leaflet.markercluster` does. */
export const isForeign = (group: LayerGroup): boolean => group.eachLayer !== LayerGroup.prototype.eachLayer;

function watchGroup(group: LayerGroup, listener: () => void, above: unknown[]): Unsubscribe {
  const members = new Map<object, { layer: Layer; stop: Unsubscribe }>();
  /** Tells whether the layer is news. */
  function follow(layer: Layer, isIn = true): boolean {
    if (!(layer instanceof Path || layer instanceof LayerGroup)) return false;
    const key = identityOf(layer);
    if (members.has(key) === isIn) return false;
    if (isIn) {
      members.set(key, { layer, stop: watch(layer, listener, above) });
    } else {
      members.get(key)!.stop();
      members.delete(key);
    }
    return true;
  }
  function followAll(): void {
    const layers = group.getLayers();
    const now = new Set(layers.map(identityOf));
    for (const [key, { layer }] of members) if (!now.has(key)) follow(layer, false);
    for (const layer of layers) follow(layer);
  }
  const changed: Hook = (layer, isIn) => {
    if (!layer) followAll();
    if (!layer || follow(layer, isIn)) listener();
  };
  const onEvent = ({ layer, type }: LayerEvent): void => changed(layer, type === 'layeradd');
  const events = isForeign(group) ? { layeradd: onEvent, layerremove: onEvent } : {};
  const prototype: LayerGroup = Object.getPrototypeOf(group);
  if (isForeign(group) && !wrapped.has(prototype)) {
    // A cluster group has events for everything else.
    wrapped.add(prototype);
    wrap(prototype, 'clearLayers', (cleared) => () => tell(cleared));
  }
  followAll();
  group.on(events);
  const unhook = subscribe(hooks, group, changed);
  return () => {
    unhook();
    group.off(events);
    members.forEach(({ stop }) => stop());
  };
}

function watch(shape: unknown, listener: () => void, above: unknown[]): Unsubscribe {
  if (shape instanceof Path) return subscribe(hooks, shape, () => listener());
  if (shape instanceof LayerGroup && !above.includes(shape)) return watchGroup(shape, listener, [...above, shape]);
  return () => {};
}

/**
 * Calls back after a path, or any path in a group of any depth, changes shape, comes or goes; perhaps more than once.
 * Never for GeoJSON, a `Fence` or bounds.
 */
export function onShapeChange(shape: unknown, listener: () => void): Unsubscribe {
  if (shape instanceof Path || shape instanceof LayerGroup) watchLayerChanges();
  return watch(shape, listener, []);
}
