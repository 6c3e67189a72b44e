import type { CRS, Path } from 'leaflet';
import { isSame, Variants, type Member } from '../../../core/src/adapter';

/** What has been read from a layer, and the two things that can change its meaning without a redraw. */
interface LayerCache {
  crs: CRS | undefined;
  fillRule: string | undefined;
  variants: Variants<Member>;
}

/** On the layer, where it is quick to reach, and where a framework sees it being read and dropped. */
const CACHE = /* @__PURE__ */ Symbol('ringfence.cache');
const ofFrozenLayers = /* @__PURE__ */ new WeakMap<Path, LayerCache>();

type CachedPath = Path & { [CACHE]?: LayerCache };

const holds = (cache: LayerCache | undefined, layer: Path, crs: CRS | undefined): cache is LayerCache =>
  !!cache && cache.fillRule === layer.options.fillRule && isSame(cache.crs, crs);

/** What has been read from a layer under a CRS, unless the layer has changed since. */
export function knownReading(layer: CachedPath, crs: CRS | undefined): Variants<Member> | undefined {
  const own = layer[CACHE];
  if (holds(own, layer, crs)) return own.variants;
  const aside = ofFrozenLayers.get(layer);
  if (holds(aside, layer, crs)) return aside.variants;
}

export function newReading(layer: Path, crs: CRS | undefined): Variants<Member> {
  // Frozen, so that a framework that makes the layer reactive leaves the index alone.
  const value = Object.freeze({ crs, fillRule: layer.options.fillRule, variants: new Variants<Member>() });
  // Not assigned: a read-only proxy would refuse that, and a reactive one would take it for a change.
  if (!Reflect.defineProperty(layer, CACHE, { value, writable: true })) ofFrozenLayers.set(layer, value);
  return value.variants;
}

export function forgetReading(layer: CachedPath): void {
  ofFrozenLayers.delete(layer);
  const own = layer[CACHE];
  if (own && !Reflect.set(layer, CACHE, undefined)) own.variants.clear();
}
