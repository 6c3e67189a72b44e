import { all, type WatchedEdits } from '../../../../core/src/adapter';
import { api, listen } from '../../api';
import { positionOf } from '../../points';
import { onPathChange, pathsOf } from '../../shapes/path-changes';
import { snapshotOf } from '../../shapes/snapshot';

export type EditableShape = google.maps.Polygon | google.maps.Rectangle | google.maps.Circle;

/** Makes an array hold `items` again. The array stays the same one, so the application's listeners live on. */
function writeBack<T>(array: google.maps.MVCArray<T>, items: T[]): void {
  const shift = array.getLength() - items.length;
  let at = 0;
  while (at < items.length && array.getAt(at) === items[at]) at++;
  for (let i = 0; i < shift; i++) array.removeAt(at);
  for (let i = 0; i < -shift; i++) array.insertAt(at + i, items[at + i]);
  items.forEach((item, i) => array.getAt(i) === item || array.setAt(i, item));
}

function restorePoint(shape: EditableShape): () => void {
  const { Circle, Rectangle } = api();
  if (shape instanceof Circle) {
    const state = { center: shape.getCenter(), radius: shape.getRadius() };
    return () => shape.setOptions(state);
  }
  if (shape instanceof Rectangle) {
    const bounds = shape.getBounds()?.toJSON() ?? null;
    return () => shape.setBounds(bounds);
  }
  const paths = [...pathsOf(shape)];
  const vertices = paths.map((path) => [...path.getArray()]);
  return () => {
    paths.forEach((path, i) => writeBack(path, vertices[i]));
    writeBack(shape.getPaths(), paths);
  };
}

export function editableShape(shape: EditableShape): WatchedEdits {
  return {
    edited: shape,
    snapshot: () => snapshotOf(shape),
    restorePoint: () => restorePoint(shape),
    moveVertex(from, [lng, lat]) {
      for (const path of pathsOf(shape as google.maps.Polygon)) {
        const at = path.getArray().findIndex((vertex) => String(positionOf(vertex)) === String(from));
        if (at >= 0) path.setAt(at, new (api().LatLng)(lat, lng));
      }
    },
    onChange(listener) {
      const tell = (isSet?: boolean): void => listener(!isSet && !!(shape.getEditable() || shape.getDraggable()));
      return shape instanceof api().Polygon
        ? all(
            onPathChange(shape, tell),
            listen(shape, 'geodesic_changed', () => tell(true)),
          )
        : listen(shape, 'bounds_changed center_changed radius_changed', () => tell());
    },
  };
}
