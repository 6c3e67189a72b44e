import { Polygon, Polyline } from 'leaflet';

/** The points of an unbroken polyline. Anything else is left for the core to read or refuse. */
export function pointsOfPath(line: unknown): unknown {
  if (!(line instanceof Polyline) || line instanceof Polygon) return line;
  const list = line.getLatLngs();
  return !Array.isArray(list[0]) ? list : list.length === 1 ? list[0] : line;
}
