import { Circle, LayerGroup, Polygon, type Layer } from 'leaflet';
import type { AreaLayer } from './layer-figure';

export function isArea(layer: unknown): layer is AreaLayer {
  return layer instanceof Polygon || layer instanceof Circle;
}

/**
 * The layers in a group and in the groups within it, each once, in the order in which Leaflet adds them to a map.
 * `groups` is told of every group on the way.
 */
export function layersIn(group: LayerGroup, groups?: LayerGroup[]): Layer[] {
  const layers: Layer[] = [];
  const seen = new Set<Layer>();
  const visit = (layer: Layer): void => {
    if (seen.has(layer)) return;
    seen.add(layer);
    if (!(layer instanceof LayerGroup)) return void layers.push(layer);
    groups?.push(layer);
    layer.eachLayer(visit);
  };
  visit(group);
  return layers;
}

export const areasIn = (group: LayerGroup): AreaLayer[] => layersIn(group).filter(isArea);
