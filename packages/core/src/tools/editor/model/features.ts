import type { Feature, FeatureCollection } from 'geojson';
import { samePosition } from '../../../base/arithmetic';
import { fenceOf } from '../../../fence/fence';
import { capped, oneOrMany } from '../../../input/list';
import { isObject, textOf } from '../../../input/point';
import { readShape } from '../../../input/shape';
import { refuseProjected } from '../../../input/foreign';
import { featuresWithArea, shapeError } from '../../../input/structure';
import { storedFeature, type StoredFeature } from '../../../fence/stored';
import { copyOf } from '../../../geojson/to-geojson';
import { isUprightBox, partsOfGeometry } from '../../../input/polygons';
import { featureOf } from '../../../painted/read-snapshot';
import type { RingsSnapshot } from '../../../painted/snapshot';
import type { FenceOptions, Position } from '../../../base/types';
import { memo } from '../../../base/memo';
import { carryAltitudes, raisedGeometry, readAltitudes } from './altitudes';
import type { EditableSnapshot, ModelShape, ShapeId } from './types';

/** GeoJSON as the editor holds it. */
export interface Contents {
  shapes: ModelShape[];
  /** The collection's own members, with the features that have no area. They are handed back as they came. */
  rest: FeatureCollection;
  /** Where each of those features stood. */
  places: number[];
}

export const fenceFor = /* @__PURE__ */ memo((snapshot: EditableSnapshot) => fenceOf(featureOf(snapshot)));

/** For what a circle cannot do: it has no handles for vertices, and takes no hole. */
export const ringsOf = ({ snapshot }: ModelShape) => snapshot as RingsSnapshot;

export function writeShape({ snapshot, members, altitudes }: ModelShape): StoredFeature {
  const stored = featureOf(snapshot);
  if (altitudes) stored.geometry = raisedGeometry((snapshot as RingsSnapshot).parts, altitudes);
  const kept = copyOf(members);
  return { ...stored, ...kept, ringfence: { ...kept.ringfence, ...stored.ringfence } } as StoredFeature;
}

export function writeAll(shapes: readonly ModelShape[], { rest, places }: Contents): FeatureCollection {
  const all = copyOf(rest);
  const features: Feature[] = shapes.map(writeShape);
  places.forEach((place, i) => features.splice(place, 0, all.features[i]));
  return { ...all, features };
}

/** A shape with other geometry, without the `bbox` of the old one. */
export function reshaped(shape: ModelShape, snapshot: EditableSnapshot, kind = shape.kind): ModelShape {
  const members = { ...shape.members };
  delete members.bbox;
  const [before, after] = [shape.snapshot, snapshot] as RingsSnapshot[];
  const altitudes = shape.altitudes && carryAltitudes(shape.altitudes, before.parts, after.parts);
  return { ...shape, kind, snapshot, members, altitudes };
}

/** Four edges that run in turn along each axis. A great circle does not follow a parallel. */
function isRectangle(rings: Position[][], { edges }: FenceOptions): boolean {
  return edges !== 'geodesic' && rings.length === 1 && isUprightBox(rings[0]);
}

function readFeature(feature: Feature, id: ShapeId, planar: boolean): ModelShape {
  const { geometry, properties = {}, ...others } = feature;
  if (geometry?.type === 'GeometryCollection')
    throw shapeError(geometry, 'cannot be edited. Give each member a Feature.');
  const flat = readShape(feature, planar && !('ringfence' in feature) ? { edges: 'planar' } : {});
  if (planar !== (flat.settings.edges === 'planar')) {
    throw shapeError(feature, `is ${planar ? 'not ' : ''}planar, unlike this map.`);
  }
  const options = flat.given;
  const written = storedFeature(flat).geometry;
  const closed = partsOfGeometry(written);
  // A repeated vertex would be two handles in one place.
  const open = (ring: Position[]) => ring.slice(0, -1).filter((point, i) => !samePosition(point, ring[i + 1]));
  const parts = closed.map((rings) => rings.map((ring) => (open(ring).length ? open(ring) : [ring[0]])));
  const snapshot: EditableSnapshot = flat.circle ? { ...flat.circle, options } : { parts, options, grouped: true };
  const { label, color } = properties ?? {};
  const shape: ModelShape = {
    id,
    kind: flat.circle ? 'circle' : isRectangle(parts.flat(), options) ? 'rectangle' : 'polygon',
    snapshot,
    label: textOf(label),
    color: typeof color === 'string' ? color : undefined,
    members: copyOf({ ...others, id, properties }),
    altitudes: flat.circle ? undefined : readAltitudes(geometry as typeof written, parts),
  };
  // Throws for an edge between antipodes.
  fenceFor(snapshot);
  return shape;
}

/** Throws for a bad input. `newId` gives an id that is not among those taken. */
export function readAll(input: unknown, planar: boolean, newId: (taken: Set<unknown>) => ShapeId): Contents {
  if (!isObject(input)) readShape(input);
  const isCollection = (input as FeatureCollection).type === 'FeatureCollection';
  const { features: given, ...own } = (isCollection ? input : { features: oneOrMany(input) }) as FeatureCollection;
  if (!Array.isArray(given)) throw shapeError(given, 'stands where a list of features belongs.');
  const features = Array.from(capped(given), (member): Feature => {
    const type: unknown = member?.type;
    if (typeof type !== 'string' || type === 'FeatureCollection') throw shapeError(member, 'is not a GeoJSON Feature.');
    return type === 'Feature' ? member : { type: 'Feature', properties: {}, geometry: member as never };
  });
  if (!planar) refuseProjected(input, {});
  const taken = new Set<unknown>(features.map(({ id }) => id));
  const shapes = new Map<ShapeId, ModelShape>();
  const places = new Set(features.keys());
  for (const [place] of featuresWithArea(features)) {
    const id = features[place].id ?? newId(taken);
    if (shapes.has(id) || !(typeof id === 'string' || Number.isFinite(id)))
      throw shapeError(id, 'cannot be an id. Give each shape its own string or number.');
    shapes.set(id, readFeature(features[place], id, planar));
    places.delete(place);
  }
  const rest = { ...own, type: 'FeatureCollection' as const, features: features.filter((_, i) => places.has(i)) };
  // It would not follow the edits.
  delete rest.bbox;
  return { shapes: [...shapes.values()], rest: copyOf(rest), places: [...places] };
}
