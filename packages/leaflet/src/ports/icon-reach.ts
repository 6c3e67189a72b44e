import type { CircleMarker, Marker, PointExpression } from 'leaflet';
import type { Sides } from '../../../core/src/adapter';

/** Allowed for an icon that states no size and cannot be measured, such as an image still loading. */
const ASSUMED_SIZE_PX = 48;

const toPair = (value: PointExpression | number): number[] =>
  typeof value === 'number' ? [value, value] : Array.isArray(value) ? value.map(Number) : [value.x, value.y];

export function circleReach(marker: CircleMarker, least: number): Sides {
  const { stroke, weight = 0 } = marker.options;
  const radius = Math.max(least, marker.getRadius() + (stroke ? weight / 2 : 0));
  return { top: radius, right: radius, bottom: radius, left: radius };
}

/** An icon's anchor and size in pixels. */
type Box = [x: number, y: number, width: number, height: number];

function statedBox(marker: Marker): Box {
  const { iconSize, iconAnchor } = marker.getIcon().options;
  const [width, height] = toPair(iconSize ?? 0);
  const [x, y] = iconAnchor ? toPair(iconAnchor) : [width / 2, height / 2];
  return iconSize ? [x, y, width, height] : [x, y, Math.max(ASSUMED_SIZE_PX, 2 * x), ASSUMED_SIZE_PX];
}

/** The page's styles may size or shift an icon, and its content may overflow it. Leaflet anchors it by margins. */
function paintedBox(element: HTMLElement | undefined): Box | undefined {
  const width = element && Math.max(element.offsetWidth, element.scrollWidth);
  if (!width) return undefined;
  const { marginLeft, marginTop } = getComputedStyle(element);
  const height = Math.max(element.offsetHeight, element.scrollHeight);
  return [-parseFloat(marginLeft) || 0, -parseFloat(marginTop) || 0, width, height];
}

/** How far an icon extends from its marker's position, and at least `least` pixels each way. */
export function iconReach(marker: Marker, least: number): Sides {
  const [x, y, width, height] = paintedBox(marker.getElement()) ?? statedBox(marker);
  return {
    top: Math.max(least, y),
    right: Math.max(least, width - x),
    bottom: Math.max(least, height - y),
    left: Math.max(least, x),
  };
}
