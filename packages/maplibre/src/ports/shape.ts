import type { Feature } from 'geojson';
import type { ShapePort } from '../../../core/src/adapter';
import { isSource, refuseNonShape } from '../shapes/kinds';
import { areasIn, paintFeature } from '../shapes/painted';
import { PAINTING } from '../shapes/painting';

/** A source is a group of features. Outside its source a feature is plain GeoJSON, so nothing is an area alone. */
export const shapePort: ShapePort<Feature> = {
  painting: PAINTING,
  asArea: () => undefined,
  areasIn: (value) => (isSource(value) ? areasIn(value) : void refuseNonShape(value)),
  paint: paintFeature,
  asGroup(value) {
    if (!isSource(value)) return;
    return { list: () => ({ members: areasIn(value), holders: [value] }), follow: () => true, admit: () => true };
  },
};

const memberPort: ShapePort<Feature> = {
  ...shapePort,
  asArea: (value) => (isSource(value) ? undefined : (value as Feature)),
};

/** The port for a tool that takes a source apart and reads its features one by one. */
export const portFor = (shapes: unknown): ShapePort<Feature> => (isSource(shapes) ? memberPort : shapePort);
