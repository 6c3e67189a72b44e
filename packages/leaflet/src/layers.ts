import { Circle, LayerGroup, Polygon, type Layer } from 'leaflet';
import type { AreaLayer } from './layer-figure';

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
