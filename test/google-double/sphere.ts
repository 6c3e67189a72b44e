import { LatLng, literal, type Place, RAD, wrap } from './coordinates.js';
import type { Facts } from './facts.js';

/** The angle between two places, in radians. */
export function angle(from: Place, to: Place) {
  const [a, b] = [literal(from), literal(to)];
  const h =
    Math.sin(((b.lat - a.lat) * RAD) / 2) ** 2 +
    Math.cos(a.lat * RAD) * Math.cos(b.lat * RAD) * Math.sin(((b.lng - a.lng) * RAD) / 2) ** 2;
  return 2 * Math.asin(Math.min(1, Math.sqrt(h)));
}

export function bearing(from: Place, to: Place) {
  const [a, b] = [literal(from), literal(to)];
  const [p, q, turn] = [a.lat * RAD, b.lat * RAD, (b.lng - a.lng) * RAD];
  return Math.atan2(
    Math.sin(turn) * Math.cos(q),
    Math.cos(p) * Math.sin(q) - Math.sin(p) * Math.cos(q) * Math.cos(turn),
  );
}

export function travel(from: Place, arc: number, heading: number) {
  const { lat, lng } = literal(from);
  const [sin, cos] = [Math.sin(lat * RAD), Math.cos(lat * RAD)];
  const height = sin * Math.cos(arc) + cos * Math.sin(arc) * Math.cos(heading);
  const turn = Math.atan2(Math.sin(heading) * Math.sin(arc) * cos, Math.cos(arc) - sin * height);
  return new LatLng(Math.asin(height) / RAD, lng + turn / RAD);
}

/** A path as it is painted: great circles in short steps, and longitudes that run on past 180°. */
export function trace(path: Place[], closed: boolean, geodesic: boolean, facts: Pick<Facts, 'edgesTakeShortWay'>) {
  const line: google.maps.LatLngLiteral[] = [];
  const add = (place: Place) => {
    const { lat, lng } = literal(place);
    const last = line.at(-1);
    const unwrap = last && (geodesic || facts.edgesTakeShortWay);
    line.push({ lat, lng: unwrap ? last.lng + wrap(lng - last.lng) : lng });
  };
  (closed && path.length ? [...path, path[0]] : path).forEach((to, i) => {
    const from = path[i - 1];
    if (geodesic && from)
      for (let step = 1; step < 32; step++) add(travel(from, (angle(from, to) * step) / 32, bearing(from, to)));
    add(to);
  });
  return line;
}
