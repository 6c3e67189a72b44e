import type { ShapePort } from '../../ports/shape-port';
import type { PaintedShape } from '../../painted/painted-shape';
import { paintOnMap, shapesIn } from '../shapes/read';
import { readWatched, type Watched } from './watched-fences';

/** What `keepInside` holds a marker in: each area of a group, or the one shape. */
export const readLimits = (port: ShapePort, shape: unknown): PaintedShape[] =>
  shapesIn(port, shape).map((each) => paintOnMap(port, each));

/** What `watchFences` watches: each member of a list, a group or a FeatureCollection, or the one shape. */
export const readFences = <Shape>(port: ShapePort, shapes: unknown): Watched<Shape> =>
  readWatched<Shape>(Array.isArray(shapes) ? shapes : (port.areasIn(shapes) ?? shapes), (each) =>
    paintOnMap(port, each),
  );
