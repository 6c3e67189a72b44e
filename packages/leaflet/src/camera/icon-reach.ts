import type { CircleMarker, Marker, PointExpression } from 'leaflet';
import type { Sides } from '../../../core/src/camera/view';

const toPair = (value: PointExpression | number): number[] =>
  typeof value === 'number' ? [value, value] : Array.isArray(value) ? value.map(Number) : [value.x, value.y];

export function circleReach(marker: CircleMarker): Sides {
  const radius = marker.getRadius() + (marker.options.stroke ? (marker.options.weight ?? 0) / 2 : 0);
  return { top: radius, right: radius, bottom: radius, left: radius };
}

/** How far an icon extends from its marker's position, and at least `least` pixels each way. */
export function iconReach(marker: Marker, least: number): Sides {
  const { iconSize, iconAnchor } = marker.getIcon().options;
  const size = toPair(iconSize ?? 0);
  const [x, y] = iconAnchor ? toPair(iconAnchor) : [size[0] / 2, size[1] / 2];
  // The page's styles may size an icon, or add a border to it. That shows only while it is painted.
  const element = marker.getElement();
  const width = element?.offsetWidth || size[0];
  const height = element?.offsetHeight || size[1];
  return {
    top: Math.max(least, y),
    right: Math.max(least, width - x),
    bottom: Math.max(least, height - y),
    left: Math.max(least, x),
  };
}
