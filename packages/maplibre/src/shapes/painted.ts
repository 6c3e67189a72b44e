import type { Feature, GeoJSON } from 'geojson';
import type { GeoJSONSource } from 'maplibre-gl';
import {
  memo,
  paintSnapshot,
  RingfenceError,
  shownFences,
  Variants,
  type FenceOptions,
  type Member,
} from '../../../core/src/adapter';
import { contentOf, featuresOf, readings } from './changes';
import { polygonsOf, snapshotOf } from './snapshot';

const areasOf = /* @__PURE__ */ memo(({ data }: { data: GeoJSON }): Feature[] =>
  featuresOf(data).filter((feature) => polygonsOf(feature).length),
);

/** The features of a source that have area. As in GeoJSON, only a collection may have none. */
export function areasIn(source: GeoJSONSource): Feature[] {
  const content = contentOf(source);
  const areas = areasOf(content);
  if (areas.length || /Collection$/.test(content.data.type)) return areas;
  throw new RingfenceError('unsupported-shape', `The source "${source.id}" has no area. Give it a Polygon.`);
}

/** A source's feature as MapLibre paints it, read once for each change of the source. */
export function paintFeature(feature: Feature, options?: FenceOptions): Member {
  if (!readings.has(feature)) readings.set(feature, new Variants());
  const read = (given: FenceOptions): Member =>
    (!options && shownFences.get(feature.geometry)?.()) || paintSnapshot(snapshotOf(feature, given));
  return readings.get(feature)!.get(options, read);
}

export const idIn = ({ promoteId }: GeoJSONSource, feature: Feature): Feature['id'] =>
  typeof promoteId === 'string' ? feature.properties?.[promoteId] : feature.id;
