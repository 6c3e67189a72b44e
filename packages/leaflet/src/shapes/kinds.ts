import { Circle, CircleMarker, Layer, LayerGroup, Marker, Polygon, type LatLngBounds } from 'leaflet';
import { RingfenceError, show, type Fence, type GeoJSONInput } from '../../../core/src/adapter';

/** A layer with an area. A `Rectangle` is a `Polygon`. */
export type AreaLayer = Polygon | Circle;

/** A polygon, rectangle, circle or group, bounds, GeoJSON or a `Fence`. Not a bare array, whose axis order is a guess. */
export type LeafletShape = AreaLayer | LayerGroup | LatLngBounds | GeoJSONInput | Fence;

/** A marker of either kind. */
export type Pin = Marker | CircleMarker;

export function isArea(layer: unknown): layer is AreaLayer {
  return layer instanceof Polygon || layer instanceof Circle;
}

/**
 * The layers in a group and in the groups within it, each once, in the order in which Leaflet adds them to a map.
 * `groups` is told of every group on the way.
 */
export function layersIn(group: LayerGroup, groups = new Set<LayerGroup>()): Layer[] {
  const layers: Layer[] = [];
  const visit = (layer: Layer): void => {
    if (!(layer instanceof LayerGroup)) layers.push(layer);
    else if (!groups.has(layer) && groups.add(layer)) layer.eachLayer(visit);
  };
  visit(group);
  // One group holds no layer twice.
  return groups.size > 1 ? [...new Set(layers)] : layers;
}

export const areasIn = (group: LayerGroup): AreaLayer[] => layersIn(group).filter(isArea);

// A Circle is a CircleMarker whose radius is in metres.
export const isPin = (item: unknown): item is Pin =>
  item instanceof Marker || (item instanceof CircleMarker && !(item instanceof Circle));

function whyNoShape(value: unknown): string | undefined {
  if (Array.isArray(value)) {
    return (
      `A bare array is not taken as a shape, since ${show(value)} could be latitude or longitude first. ` +
      "Wrap it in a Leaflet Polygon or LatLngBounds for [lat, lng], or in fence() from 'ringfence' for [lng, lat]."
    );
  }
  if (value instanceof CircleMarker) return 'A CircleMarker has its radius in pixels, so it has no area. Use a Circle.';
  if (value instanceof Layer) return 'This layer has no area. Use a Polygon, Rectangle, Circle or a group of them.';
}

/** Throws for what looks like a shape in Leaflet but is none. */
export function refuseNonShape(value: unknown): void {
  const reason = whyNoShape(value);
  if (reason) throw new RingfenceError('unsupported-shape', reason);
}
