import {
  EditWatch,
  guardDrawing,
  listFrom,
  optionError,
  optionsObject,
  shapeReader,
  type DrawingHandle as Handle,
  type DrawingOptions as Options,
  type Unsubscribe,
} from '../../../core/src/adapter';
import { api, unproxied } from '../api';
import { guardData } from '../ports/drawing/data';
import { editableShape, type EditableShape } from '../ports/drawing/editable';
import { mapPort } from '../ports/map';
import { shapePort } from '../ports/shape';
import { isArea, type GoogleShape } from '../shapes/kinds';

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

/** Checks edits of the shapes handed to it, and of the Data layer. Replaces the map's earlier guard. */
export function validateDrawing(map: google.maps.Map, options?: DrawingOptions): DrawingHandle {
  const port = mapPort(unproxied(map));
  const { shapes = [], ...rest } = optionsObject(options);
  if (!shapes?.[Symbol.iterator]) throw optionError('shapes', shapes, 'a list of shapes');
  const first = [unproxied(map).data, ...listFrom(shapes)].map(checked);
  const watch = new EditWatch(port.container);
  const handle = guardDrawing(port, (checks) => watch.start(checks), shapeReader(shapePort), rest);
  function add(given: Guarded): Unsubscribe {
    const shape = checked(unproxied(given));
    return watch.hold(shape, () =>
      shape instanceof api().Data ? guardData(shape, watch) : watch.follow(editableShape(shape)),
    );
  }
  first.forEach(add);
  return { ...handle, add };
}
