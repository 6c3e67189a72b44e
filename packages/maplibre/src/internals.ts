// Every private member of MapLibre that the adapter touches.
import type { Map as MapLibreMap, Marker } from 'maplibre-gl';

/** A marker does not say which map it is on. */
export const mapOfMarker = (marker: Marker): MapLibreMap | undefined => marker._map;

/** A drag moves its marker first, and fires `dragstart` and `drag` afterwards. */
export const isDragged = (marker: Marker): boolean => marker._isDragging;

/** `dragPan.enable` forgets the inertia that it was given before, and nothing returns it. */
export const inertiaOf = (map: MapLibreMap) => map.dragPan._inertiaOptions;

/** `getProjection` gives only what the style asks for, which may be any expression of the zoom. */
export function drawsGlobeAt(map: MapLibreMap, zoom: number): boolean {
  const projection: { transitionState: number; getTransitionStateForZoom?(zoom: number): number } | undefined =
    map.style?.projection;
  return !!projection && (projection.getTransitionStateForZoom?.(zoom) ?? projection.transitionState) > 0;
}
