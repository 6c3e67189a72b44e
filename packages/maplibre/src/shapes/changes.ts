import type { Feature, GeoJSON } from 'geojson';
import type { GeoJSONSource } from 'maplibre-gl';
import {
  IdentityMap,
  noteChange,
  subscribe,
  type Member,
  type Unsubscribe,
  type Variants,
} from '../../../core/src/adapter';
import { afterSetter, listen } from '../events';
import { isSource } from './kinds';

const known = /* @__PURE__ */ new IdentityMap<GeoJSONSource, { data: GeoJSON }>();
const listeners = /* @__PURE__ */ new IdentityMap<object, Set<() => void>>();

/** What has been read from each feature since its source last changed. */
export const readings = /* @__PURE__ */ new WeakMap<Feature, Variants<Member>>();

/** What a source holds: the same object until it changes. While a URL loads, that is what it held before. */
export function contentOf(source: GeoJSONSource): { data: GeoJSON } {
  const content = known.get(source);
  if (content) return content;
  function update(mayBeEdited: boolean): void {
    const { data } = source.serialize();
    const before = known.get(source)!.data;
    if (!data || typeof data === 'string' || (data === before && !mayBeEdited)) return;
    known.set(source, { data });
    // Any of them may have been edited in place.
    for (const feature of featuresOf(data)) if (readings.delete(feature)) noteChange(feature);
    noteChange(source);
    for (const listener of [...(listeners.get(source) ?? [])]) listener();
  }
  known.set(source, { data: { type: 'FeatureCollection', features: [] } });
  update(true);
  // `setData` may be given the same object again. A URL and `updateData` take effect when the worker answers.
  afterSetter(source, () => update(true));
  listen<{ sourceDataType?: string }>(source, 'data', (event) => event.sourceDataType === 'metadata' && update(false));
  return known.get(source)!;
}

export function featuresOf(data: GeoJSON): Feature[] {
  if (data.type === 'FeatureCollection') return data.features ?? [];
  return [data.type === 'Feature' ? data : { type: 'Feature', properties: {}, geometry: data }];
}

/** Calls back after a source changes. Nothing else does. */
export function onShapeChange(shape: unknown, listener: () => void): Unsubscribe {
  if (!isSource(shape)) return () => {};
  contentOf(shape);
  return subscribe(listeners, shape, () => listener());
}

/** The line that a source holds alone, or else what was given. */
export function lineOf(line: unknown): unknown {
  if (!isSource(line)) return line;
  const { data } = contentOf(line);
  const features = featuresOf(data);
  return features.length > 1 ? data : (features[0] ?? []);
}

/** `setData` brings new objects. Each succeeds the departed one that had its id or, without ids, its position. */
export function successionsOf<T>(before: T[], now: T[], idOf: (feature: T) => unknown): [T, T][] {
  const [known, staying] = [new Set(before), new Set(now)];
  const nameOf = (feature: T, position: number): string => JSON.stringify([idOf(feature) ?? [position]]);
  const earlierOf = new Map(before.map((feature, i) => [nameOf(feature, i), feature]));
  return now.flatMap((feature, i): [T, T][] => {
    const earlier = earlierOf.get(nameOf(feature, i));
    if (!earlier || known.has(feature) || staying.has(earlier)) return [];
    earlierOf.delete(nameOf(feature, i));
    return [[earlier, feature]];
  });
}
