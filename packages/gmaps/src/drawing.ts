import { listFrom } from '../../core/src/input/list';
import { optionError, optionsObject } from '../../core/src/input/options';
import {
  guardDrawing,
  type DrawingHandle as Handle,
  type DrawingOptions as Options,
} from '../../core/src/tools/guard/drawing';
import { EditWatch } from '../../core/src/tools/guard/edit-watch';
import type { Unsubscribe } from '../../core/src/ports/map-port';
import { all } from '../../core/src/dom/subscriptions';
import { api, listen } from './api';
import { editableShape, type EditableShape } from './editable';
import { googlePort } from './map-port';
import { isArea, type GoogleShape } from './shapes';
import { polygonsIn, snapshotOf } from './sketch';
import { shapeReader } from './validation';

type Guarded = EditableShape | google.maps.Data;

export interface DrawingOptions extends Options<GoogleShape> {
  /** The shapes, and further Data layers, to guard. The map's own Data layer always is. */
  shapes?: Iterable<Guarded>;
}

export interface DrawingHandle extends Handle {
  /** Guards one more shape or Data layer. Returns the function that lets it go. */
  add(shape: Guarded): () => void;
}

function checked(shape: Guarded): Guarded {
  const { Data } = api();
  if (shape instanceof Data || (isArea(shape) && !(shape instanceof Data.Feature))) return shape;
  throw optionError('A guarded shape', shape, 'a Polygon, Rectangle, Circle or Data layer');
}

function guardData(data: google.maps.Data, watch: EditWatch): Unsubscribe {
  return all(
    listen<google.maps.Data.SetGeometryEvent>(data, 'setgeometry', ({ feature, oldGeometry }) => {
      if (!oldGeometry || !polygonsIn(oldGeometry).length) return;
      const before = () => ({ snapshot: snapshotOf(oldGeometry), restore: () => feature.setGeometry(oldGeometry) });
      watch.changed(feature, before, () => snapshotOf(feature));
    }),
    // Features that the application loads are not the user's work.
    listen<google.maps.Data.AddFeatureEvent>(data, 'addfeature', ({ feature }) => {
      if (data.getDrawingMode() !== 'Polygon' || !polygonsIn(feature.getGeometry()).length) return;
      watch.created(feature, snapshotOf(feature), () => data.remove(feature));
    }),
  );
}

/** Checks edits of the shapes handed to it, and of the Data layer. Replaces the map's earlier guard. */
export function validateDrawing(map: google.maps.Map, options?: DrawingOptions): DrawingHandle {
  const port = googlePort(map);
  const { shapes = [], ...rest } = optionsObject(options);
  if (!shapes?.[Symbol.iterator]) throw optionError('shapes', shapes, 'a list of shapes');
  const first = [map.data, ...listFrom(shapes)].map(checked);
  const watch = new EditWatch(port.container);
  const handle = guardDrawing(port, (checks) => watch.start(checks), shapeReader, rest);
  const add = (shape: Guarded): Unsubscribe =>
    watch.hold(checked(shape), () =>
      shape instanceof api().Data ? guardData(shape, watch) : watch.follow(editableShape(shape)),
    );
  first.forEach(add);
  return { ...handle, add };
}
