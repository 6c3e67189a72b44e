import { clamp, mercator, type Place, RAD, toLatLng, wrap } from './coordinates.js';
import type { Facts } from './facts.js';
import { angle, bearing, travel } from './sphere.js';

type Vertex = google.maps.LatLng;
type Poly = google.maps.Polygon | google.maps.Polyline;

function edgesOf(poly: Poly): [Vertex, Vertex][] {
  if (!('getPaths' in poly))
    return poly
      .getPath()
      .getArray()
      .map((to, i, path) => [path[Math.max(0, i - 1)], to]);
  return poly
    .getPaths()
    .getArray()
    .flatMap((ring) => ring.getArray().map((to, i, path): [Vertex, Vertex] => [path.at(i - 1)!, to]));
}

export function definePoly(facts: Facts) {
  const width = (a: Vertex, b: Vertex, geodesic: boolean) =>
    geodesic || facts.edgesTakeShortWay ? wrap(b.lng() - a.lng()) : b.lng() - a.lng();
  const y = (place: Vertex) => mercator.fromLatLngToPoint(place).y;

  /** The place on an edge that is nearest to a point. */
  function foot(point: Vertex, a: Vertex, b: Vertex, geodesic: boolean): Vertex {
    if (geodesic) {
      const [arc, turn] = [angle(a, point), bearing(a, point) - bearing(a, b)];
      const along = Math.atan2(Math.sin(arc) * Math.cos(turn), Math.cos(arc));
      return travel(a, clamp(along, 0, angle(a, b)), bearing(a, b));
    }
    const span = width(a, b, false);
    const [dx, dy] = [(span * 256) / 360, y(b) - y(a)];
    const x = ((wrap(point.lng() - a.lng() - span / 2) + span / 2) * 256) / 360;
    const share = clamp((x * dx + (y(point) - y(a)) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
    const lat = mercator.fromPointToLatLng({ x: 0, y: y(a) + share * dy }).lat();
    return toLatLng({ lat, lng: a.lng() + share * span });
  }

  function isLocationOnEdge(place: Place, poly: Poly, tolerance = 1e-9) {
    const point = toLatLng(place);
    const size = facts.edgeToleranceIsPerAxis ? Math.max : Math.hypot;
    return edgesOf(poly).some(([a, b]) => {
      const candidates = [a, b, foot(point, a, b, !!poly.get('geodesic'))];
      const [near] = candidates.sort((one, other) => angle(point, one) - angle(point, other));
      return size(Math.abs(near.lat() - point.lat()), Math.abs(wrap(near.lng() - point.lng()))) <= tolerance;
    });
  }

  function containsLocation(place: Place, shape: google.maps.Polygon | google.maps.Circle | google.maps.CircleLiteral) {
    const point = toLatLng(place);
    if ('getRadius' in shape || 'radius' in shape) {
      const { center, radius } =
        'getRadius' in shape ? { center: shape.getCenter(), radius: shape.getRadius() } : shape;
      const beyond = center ? angle(center, point) * facts.earthRadius - radius : 1;
      return beyond < 0 || (beyond === 0 && facts.containsCountsBoundary);
    }
    if (!('getPaths' in shape)) throw new TypeError('not a Polygon or Circle');
    if (isLocationOnEdge(point, shape, 1e-12)) return facts.containsCountsBoundary;

    // Count the edges that cross the meridian between the point and the pole that is outside.
    const geodesic = !!shape.get('geodesic');
    const tan = (vertex: Vertex) => Math.tan(vertex.lat() * RAD);
    let winding = 0;
    for (const [a, b] of edgesOf(shape)) {
      const signed = width(a, b, geodesic);
      const [west, east, span] = signed > 0 ? [a, b, signed] : [b, a, -signed];
      const along = point.lng() - west.lng() + (point.lng() < west.lng() ? 360 : 0);
      if (along >= span) continue;
      const edgeIsSouth = geodesic
        ? (tan(west) * Math.sin((span - along) * RAD) + tan(east) * Math.sin(along * RAD)) / Math.sin(span * RAD) <
          tan(point)
        : y(west) + ((y(east) - y(west)) * along) / span > y(point);
      if (edgeIsSouth === facts.southPoleIsOutside) winding += Math.sign(signed);
    }
    return (facts.containsIsEvenOdd ? winding % 2 : winding) !== 0;
  }

  return { containsLocation, isLocationOnEdge };
}
