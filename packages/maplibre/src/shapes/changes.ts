import type { Feature, GeoJSON } from 'geojson';
import type { GeoJSONSource } from 'maplibre-gl';
import { IdentityMap, noteChange, subscribe, type Unsubscribe } from '../../../core/src/adapter';
import { afterSetter, listen } from '../events';
import { isSource } from './kinds';

const known = /* @__PURE__ */ new IdentityMap<GeoJSONSource, { data: GeoJSON }>();
const listeners = /* @__PURE__ */ new IdentityMap<object, Set<() => void>>();

/** What a source holds: the same object until it changes. While a URL loads, that is what it held before. */
export function contentOf(source: GeoJSONSource): { data: GeoJSON } {
  const content = known.get(source);
  if (content) return content;
  function update(mayBeEdited: boolean): void {
    const { data } = source.serialize();
    const before = known.get(source)!.data;
    if (!data || typeof data === 'string' || (data === before && !mayBeEdited)) return;
    known.set(source, { data });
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
  if (data.type === 'FeatureCollection') return data.features;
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

/** `setData` brings new objects. Each succeeds a departed one with its id, and those without ids pair off in order. */
export function successionsOf<T>(before: T[], now: T[], idOf: (feature: T) => unknown): [T, T][] {
  const [known, staying] = [new Set(before), new Set(now)];
  const departed = new Map<unknown, T[]>();
  for (const feature of before.filter((each) => !staying.has(each)).reverse()) {
    const id = idOf(feature);
    if (!departed.get(id)?.push(feature)) departed.set(id, [feature]);
  }
  return now.flatMap((feature): [T, T][] => {
    const earlier = !known.has(feature) && departed.get(idOf(feature))?.pop();
    return earlier ? [[earlier, feature]] : [];
  });
}
