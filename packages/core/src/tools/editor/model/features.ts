import type { Feature, FeatureCollection, Geometry } from 'geojson';
import { RingfenceError, show } from '../../../base/errors';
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
import { boundsOf } from './nearness';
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

export function writeShape({ snapshot, members, altitudes, extras }: ModelShape): StoredFeature {
  const stored = featureOf(snapshot);
  if (altitudes) stored.geometry = raisedGeometry((snapshot as RingsSnapshot).parts, altitudes);
  if (extras?.length) {
    Object.assign(stored, {
      geometry: { type: 'GeometryCollection', geometries: [stored.geometry, ...copyOf(extras)] },
    });
  }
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

/** A shape with other members, shown as their properties say. */
export function withMembers(shape: Omit<ModelShape, 'members'>, members: ModelShape['members']): ModelShape {
  const { label, color } = members.properties ?? {};
  return { ...shape, members, label: textOf(label), color: typeof color === 'string' ? color : undefined };
}

export const isId = (id: unknown): id is ShapeId => typeof id === 'string' || Number.isFinite(id);

/** A geometry that has been read, or the members of its collections. */
const leavesOf = (geometry: Geometry | null): Geometry[] =>
  geometry?.type === 'GeometryCollection' ? geometry.geometries.flatMap(leavesOf) : geometry ? [geometry] : [];

const isArea = ({ type }: Geometry): boolean => type.endsWith('Polygon');

/** Returns nothing for a GeometryCollection without polygons. */
function readFeature(feature: Feature, idOf: () => ShapeId, planar: boolean): ModelShape | undefined {
  const { geometry, properties = {}, ...others } = feature;
  const flat = readShape(feature, planar && !('ringfence' in feature) ? { edges: 'planar' } : {});
  const leaves = flat.circle ? [] : leavesOf(geometry);
  if (!flat.circle && !leaves.some(isArea)) return;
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
  // Throws for an edge between antipodes.
  boundsOf(fenceFor(snapshot));
  const id = idOf();
  const kind = flat.circle ? 'circle' : isRectangle(parts.flat(), options) ? 'rectangle' : 'polygon';
  const altitudes = readAltitudes(leaves.filter(isArea) as (typeof written)[], parts);
  const extras = copyOf(leaves.filter((leaf) => !isArea(leaf)));
  return withMembers({ id, kind, snapshot, altitudes, extras }, copyOf({ ...others, id, properties }));
}

/** Among thousands of features, an error is of use only if it says which. */
function naming<T>(feature: Feature, place: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RingfenceError)) throw error;
    const { label, name } = feature?.properties ?? {};
    const names = [feature?.id, label ?? name].filter((each) => each != null).map((each) => show(each));
    throw new RingfenceError(
      error.code,
      `Feature ${place}${names.length ? ` (${names.join(', ')})` : ''}: ${error.message}`,
    );
  }
}

/** Throws for a bad input. `newId` gives an id that is not among those taken. */
export function readAll(input: unknown, planar: boolean, newId: (taken: Set<unknown>) => ShapeId): Contents {
  if (!isObject(input)) readShape(input);
  const isCollection = (input as FeatureCollection).type === 'FeatureCollection';
  const { features: given, ...own } = (isCollection ? input : { features: oneOrMany(input) }) as FeatureCollection;
  if (!Array.isArray(given)) throw shapeError(given, 'stands where a list of features belongs.');
  const features = Array.from(capped(given), (member, place): Feature => {
    const type: unknown = member?.type;
    naming(member, place, () => {
      if (typeof type !== 'string' || type === 'FeatureCollection')
        throw shapeError(member, 'is not a GeoJSON Feature.');
    });
    return type === 'Feature' ? member : { type: 'Feature', properties: {}, geometry: member as never };
  });
  if (!planar) refuseProjected(input, {});
  const taken = new Set<unknown>(features.map(({ id }) => id));
  const shapes = new Map<ShapeId, ModelShape>();
  const places = new Set(features.keys());
  for (const [place] of featuresWithArea(features)) {
    const idOf = (): ShapeId => {
      const id = features[place].id ?? newId(taken);
      if (shapes.has(id) || !isId(id))
        throw shapeError(id, 'cannot be an id. Give each shape its own string or number.');
      taken.add(id);
      return id;
    };
    const shape = naming(features[place], place, () => readFeature(features[place], idOf, planar));
    if (!shape) continue;
    shapes.set(shape.id, shape);
    places.delete(place);
  }
  if (!shapes.size && (input as Geometry).type === 'GeometryCollection') throw shapeError(input, 'has no polygon.');
  const rest = { ...own, type: 'FeatureCollection' as const, features: features.filter((_, i) => places.has(i)) };
  // It would not follow the edits.
  delete rest.bbox;
  return { shapes: [...shapes.values()], rest: copyOf(rest), places: [...places] };
}
