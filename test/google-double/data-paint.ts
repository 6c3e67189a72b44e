import type { Place } from './coordinates.js';
import { LineString, Point, Polygon } from './data-geometry.js';
import { type Drawing, pathHandles, type Shift } from './figure.js';
import type { View } from './view.js';

type Geometry = google.maps.Data.Geometry;

function rebuilt(geometry: Geometry, change: (item: any, i: number) => unknown): Geometry {
  const Kind = geometry.constructor as new (items: unknown[]) => Geometry;
  return new Kind((geometry as google.maps.Data.GeometryCollection).getArray().map(change));
}

export function moved(geometry: Geometry, shift: Shift): Geometry {
  if (geometry instanceof Point) return new Point(shift(geometry.get()));
  return rebuilt(geometry, (item) => ('getType' in item ? moved(item, shift) : shift(item)));
}

/** One outline for each part. An edit hands a whole new geometry to `replace`. */
export function outlines(
  geometry: Geometry | google.maps.LatLng,
  view: View,
  replace: (next: any) => void,
): Pick<Drawing, 'rings' | 'closed' | 'handles'>[] {
  if ('lat' in geometry || geometry instanceof Point) {
    const { x, y } = view.toPixel('lat' in geometry ? geometry : geometry.get());
    return [
      {
        rings: [[view.toPlace(x, y), view.toPlace(x - 10, y - 30), view.toPlace(x + 10, y - 30)]],
        closed: true,
        handles: () => [],
      },
    ];
  }
  const type = geometry.getType();
  if (type !== 'Polygon' && type !== 'LineString' && type !== 'LinearRing') {
    return (geometry as google.maps.Data.GeometryCollection)
      .getArray()
      .flatMap((part, i) =>
        outlines(part, view, (next) => replace(rebuilt(geometry, (item, j) => (i === j ? next : item)))),
      );
  }
  const closed = type === 'Polygon';
  const rings: Place[][] = closed
    ? (geometry as Polygon).getArray().map((ring) => ring.getArray())
    : [(geometry as LineString).getArray()];
  const handles = () =>
    rings.flatMap((ring, path) =>
      pathHandles(
        ring,
        closed,
        path,
        (i, to, insert) => {
          ring.splice(i, insert ? 0 : 1, to);
          replace(closed ? new Polygon(rings) : new LineString(ring));
        },
        view,
      ),
    );
  return [{ rings, closed, handles }];
}
