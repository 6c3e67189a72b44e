import { all, EditWatch, type Position, type Unsubscribe } from '../../../../core/src/adapter';
import { api, listen } from '../../api';
import { positionOf } from '../../points';
import { polygonsIn } from '../../shapes/kinds';
import { snapshotOf } from '../../shapes/snapshot';

/** Geometries are immutable, so this makes a new one. */
function withVertex(geometry: google.maps.Data.Geometry, from: Position, to: Position): google.maps.Data.Geometry {
  const { Polygon, MultiPolygon, GeometryCollection } = api().Data;
  const inner = (member: google.maps.Data.Geometry) => withVertex(member, from, to);
  if (geometry instanceof GeometryCollection) return new GeometryCollection(geometry.getArray().map(inner));
  if (geometry instanceof MultiPolygon) {
    return new MultiPolygon(geometry.getArray().map(inner) as google.maps.Data.Polygon[]);
  }
  if (!(geometry instanceof Polygon)) return geometry;
  const moved = (vertex: google.maps.LatLng) =>
    String(positionOf(vertex)) === String(from) ? { lng: to[0], lat: to[1] } : vertex;
  return new Polygon(geometry.getArray().map((ring) => ring.getArray().map(moved)));
}

export function guardData(data: google.maps.Data, watch: EditWatch): Unsubscribe {
  return all(
    listen<google.maps.Data.SetGeometryEvent>(data, 'setgeometry', ({ feature, oldGeometry }) => {
      if (!oldGeometry || !polygonsIn(oldGeometry).length) return;
      const before = () => ({
        snapshot: snapshotOf(oldGeometry),
        restore: () => feature.setGeometry(oldGeometry),
        moveVertex: (from: Position, to: Position) => feature.setGeometry(withVertex(feature.getGeometry()!, from, to)),
      });
      watch.changed(feature, before, () => snapshotOf(feature));
    }),
    // Features that the application loads are not the user's work.
    listen<google.maps.Data.AddFeatureEvent>(data, 'addfeature', ({ feature }) => {
      if (data.getDrawingMode() !== 'Polygon' || !polygonsIn(feature.getGeometry()).length) return;
      watch.created(feature, snapshotOf(feature), () => data.remove(feature));
    }),
  );
}
